const { expect } = require('chai');
const { Type } = require('@sinclair/typebox');
const { Type: NewType } = require('typebox');
const { z } = require('zod');
const qualify = require('qualify');
const { expects, returns } = require('qualify/chain');
const { onBothPaths } = require('../../support/paths');
const { rejectionOf, thrownBy } = require('../../support/outcomes');
const { definitionMessage } = require('../failures');

const sum = (a, b) => a + b;
const same = (value) => value;

onBothPaths('qualify/chain', () => {
  it('checks each argument by its type', () => {
    const checked = expects(sum, ['integer', 'float']);
    expect(checked(1, 2.5)).to.equal(3.5);
    const error = thrownBy(() => checked(1.5, 2));
    expect(error).to.be.instanceOf(qualify.QualifyError);
    expect(error).to.include({ code: 'ERR_QUALIFY_ARGUMENT', index: 0 });
    expect(error.message).to.match(/^sum\(\): argument 1 \(a\) must be an integer/);
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it('checks the result', () => {
    const checked = returns(sum, 'float');
    expect(checked(1, 2)).to.equal(3);
    expect(thrownBy(() => checked('1', 2)).code).to.equal('ERR_QUALIFY_RESULT');
  });

  for (const [name, good, bad] of [
    ['string', '', 1],
    ['function', same, {}],
    ['number', -0.5, NaN],
    ['float', 2, Infinity],
    ['integer', 2, 2.5],
    ['array', [], { length: 0 }],
    ['object', {}, null],
    ['date', new Date(0), new Date(NaN)],
  ]) {
    it(`knows the type ${name}, which a missing argument does not have`, () => {
      const checked = expects(same, [name]);
      expect(checked(good)).to.equal(good);
      expect(() => checked(bad)).to.throw(qualify.QualifyError);
      expect(() => checked()).to.throw(qualify.QualifyError);
    });
  }

  it('makes one wrapper of a chain, in either order', () => {
    const chains = [
      expects(sum, ['integer']).returns('float'),
      returns(sum, 'float').expects('integer'),
      returns(expects(sum, ['integer']), 'float'),
    ];
    for (const chained of chains) {
      const signature = qualify.signatureOf(chained);
      expect(signature.parameters[0]).to.include({ name: 'a', schema: 'integer' });
      expect(signature.returns).to.equal('number');
      expect(thrownBy(() => chained('1', 1)).code).to.equal('ERR_QUALIFY_ARGUMENT');
      expect(thrownBy(() => chained(1, '1')).code).to.equal('ERR_QUALIFY_RESULT');
    }
  });

  it('leaves the earlier links of a chain as they were', () => {
    const first = expects(same, ['any']);
    first.returns('string');
    expect(first(1)).to.equal(1);
  });

  it('keeps both of two calls of expects', () => {
    const checked = expects(same, ['integer']).expects((value) => value > 0);
    expect(checked(1)).to.equal(1);
    expect(() => checked(0.5)).to.throw(qualify.QualifyError);
    expect(() => checked(-1)).to.throw(qualify.QualifyError);
  });

  it('keeps this, the name, the length, and a property set in the middle of a chain', () => {
    const first = expects(
      function scale(factor) {
        return this.size * factor;
      },
      ['float'],
    );
    first.unit = 'cm';
    const scale = first.returns('float');
    expect(scale.call({ size: 2 }, 3)).to.equal(6);
    expect([scale.name, scale.length, scale.unit]).to.eql(['scale', 1, 'cm']);
    expect(Object.keys(scale)).to.eql(['unit']);
  });

  it('checks a nested shape, and allows other properties', () => {
    const checked = expects(same, [{ a: 'float', b: { c: 'integer' }, note: 'string?' }]);
    const value = { a: 0.5, b: { c: 1 }, more: true };
    expect(checked(value)).to.equal(value);
    const placeOf = (bad) => thrownBy(() => checked(bad)).errors[0].property;
    expect(placeOf({ a: 0.5, b: { c: 0.5 } })).to.equal('b.c');
    expect(placeOf({ a: 0.5 })).to.equal('b');
    expect(placeOf({ b: { c: 1 } })).to.equal('a');
    expect([undefined, null, 5].map(placeOf)).to.eql(['', '', '']);
  });

  it('reads the keys of a shape as properties, whatever their names', () => {
    const checked = returns(same, { type: 'string', required: 'boolean' });
    expect(checked({ type: 'a', required: false })).to.eql({ type: 'a', required: false });
    expect(() => checked('a')).to.throw(qualify.QualifyError);
  });

  it('takes predicates, classes and the schemas of other libraries', () => {
    for (const [type, good, bad] of [
      [(value) => value > 0, 2, 0],
      [{ size: (value) => value > 0 }, { size: 1 }, { size: 0 }],
      [Map, new Map(), {}],
      [z.string(), 'a', 1],
      [Type.String(), 'a', 1],
      [NewType.String(), 'a', 1],
      [qualify.required({ type: 'string', minLength: 2 }), 'ab', 'a'],
    ]) {
      const checked = expects(same, [type]);
      expect(checked(good)).to.equal(good);
      expect(() => checked(bad)).to.throw(qualify.QualifyError);
    }
  });

  it('leaves an argument whose type is undefined unchecked', () => {
    expect(expects(sum, [undefined, 'string'])(1, 'a')).to.equal('1a');
  });

  it('rejects for an async function, and checks what it resolves to', async () => {
    const checked = expects(async (value) => value, ['float']).returns('integer');
    expect(await checked(1)).to.equal(1);
    expect((await rejectionOf(checked('1'))).code).to.equal('ERR_QUALIFY_ARGUMENT');
    expect((await rejectionOf(checked(0.5))).code).to.equal('ERR_QUALIFY_RESULT');
  });

  it("follows the root's settings", () => {
    const checked = expects(same, ['string']);
    qualify.configure({ disabled: true });
    try {
      expect(checked(1)).to.equal(1);
    } finally {
      qualify.configure({ disabled: false });
    }
  });
});

describe('a mistake in a chain', () => {
  const cyclic = {};
  cyclic.next = cyclic;

  for (const [define, message] of [
    [
      () => expects(sum, ['float', { a: { b: 'flaot' } }]),
      'expects(): types[1].a.b has an unknown type "flaot"; did you mean "float"?',
    ],
    [() => expects(sum, 'float'), 'expects(): types must be an array of types, received a string'],
    [() => expects(5, []), 'expects(): body must be a function, received a number'],
    [() => expects(sum, []).expects(5), 'expects(): types[0] must be a schema, received a number'],
    [() => returns(sum), 'returns(): type must be a type, received undefined'],
    [() => returns(sum, { a: undefined }), 'returns(): type.a must be a type, received undefined'],
    [() => returns(sum, cyclic), 'is nested more than 100 levels deep'],
  ]) {
    it(`is a definition error: ${message}`, () => {
      expect(definitionMessage(define)).to.include(message);
      expect(thrownBy(define).stack.split('\n')[1]).to.include(__filename);
    });
  }
});
