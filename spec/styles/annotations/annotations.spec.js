const { expect } = require('chai');
const sinon = require('sinon');
const qualify = require('qualify');
const annotations = require('qualify/annotations');
const { expectFailure, rejectionOf, thrownBy, warningsOf } = require('../../support/outcomes');
const { onBothPaths } = require('../../support/paths');

const { contract, union, register, hasContract, hasAnnotation, ContractError } = annotations;

const expectRefusal = (work, message) => expectFailure(thrownBy(work), 'DEFINITION', message);

onBothPaths('contract', () => {
  it('checks annotated parameters, and throws a ContractError from the line of the call', () => {
    const add = contract(function add(a /*@number*/, /*@number*/ b) {
      return a + b;
    });
    expect(add(42, 69)).to.equal(111);
    const error = thrownBy(() => add(1, 'bar'));
    expectFailure(error, 'ARGUMENT', 'add(): argument 2 (b) must be a number, received a string');
    expect(error).to.be.instanceOf(ContractError).and.instanceOf(qualify.QualifyError);
    expect(error.stack.split('\n')[1]).to.contain(__filename);
  });

  it('checks the result, and passes this and all arguments on', () => {
    const pick = contract(function () /*@defined*/ {
      return this[arguments[1]];
    });
    expect(pick.call({ a: null }, 0, 'a')).to.equal(null);
    expectFailure(
      thrownBy(() => pick.call({}, 0, 'a')),
      'RESULT',
    );
  });

  it('lets a parameter with a default be left out, and checks each rest argument', () => {
    const f = contract((a /*@number*/ = 1, b /*@truthy*/ = 2, c = 3, ...more /*@string*/) => [
      a,
      b,
      c,
      ...more,
    ]);
    expect(f()).to.eql([1, 2, 3]);
    expect(f(4, 5, 6, 'x')).to.eql([4, 5, 6, 'x']);
    expect(thrownBy(() => f(null)).index).to.equal(0);
    expect(thrownBy(() => f(1, 0)).index).to.equal(1);
    expect(thrownBy(() => f(1, 2, 3, 'x', 5)).index).to.equal(4);
  });

  it('rejects for an async function, and checks what it resolves to', async () => {
    const f = contract(async (a /*@safe*/) /*@string*/ => a);
    expect(await f('a')).to.equal('a');
    expectFailure(await rejectionOf(f(null)), 'ARGUMENT');
    expectFailure(await rejectionOf(f(1)), 'RESULT');
  });

  it("checks a class's constructor", () => {
    const Point = contract(
      class {
        constructor(x /*@number*/) {
          this.x = x;
        }
      },
    );
    expect(new Point(1)).to.be.instanceOf(Point).and.include({ x: 1 });
    expectFailure(
      thrownBy(() => new Point('1')),
      'ARGUMENT',
    );
  });

  for (const form of [
    ['a', 'b', '@number', 'return', '@string'],
    ['@string', 'a', 'b', '@number'],
    { names: ['a', 'b'], params: { a: null, b: ['@number'] }, retval: ['@string'] },
  ]) {
    it(`takes ${JSON.stringify(form)} before the function`, () => {
      const f = contract(form, (a, b) => a);
      expect(f('a', 1)).to.equal('a');
      expectFailure(
        thrownBy(() => f('a', 'b')),
        'ARGUMENT',
      );
      expectFailure(
        thrownBy(() => f(1, 1)),
        'RESULT',
      );
    });
  }
});

describe('annotations', () => {
  before(() => {
    register('even', (value) => value % 2 === 0);
    qualify.define('annotatedUser', { type: 'object', required: ['id'] });
  });

  for (const [written, good, bad] of [
    ['@bool', [false], [0, undefined]],
    ['@hash', [{}, new Map()], [[], null]],
    ['@iterable', [[], '', new Set()], [{}, null, 1]],
    ['@truthy', [1, Promise.resolve(0)], [0, '', undefined]],
    ['@falsy', [0, undefined], [1]],
    ['@defined', [null, 0], [undefined]],
    ['@notnull', [undefined, 0], [null]],
    ['@safe', [0], [null, undefined]],
    ['@contract', [qualify.create({}, () => {})], [() => {}, 1]],
    ['@undefined', [undefined], [null]],
    ['@integer[]|null', [[-1], null], [[0.5], undefined]],
    ['@(bool|string)[]?', [[true, 'a'], undefined], [[1], true]],
    ['@even?', [2, undefined], [1]],
    ['@even[]', [[2]], [[1], 2, undefined]],
    ['@even|string', [2, 'a'], [1, undefined]],
    ['@annotatedUser', [{ id: 1 }], [{}, undefined]],
    ['@number @even @truthy', [2], [0, 1, '2', undefined]],
    ['@number? @notnull', [1, undefined], [null]],
    ['@number? @even', [2], [1, undefined]],
  ]) {
    it(`${written} accepts and refuses what it says`, () => {
      const f = contract(['a', ...written.split(' ')], (a) => a);
      const g = contract(['return', ...written.split(' ')], (a) => a);
      for (const value of good) expect(f(value)).to.equal(value);
      for (const value of good.filter((one) => !one?.then)) expect(g(value)).to.equal(value);
      for (const value of bad) {
        expectFailure(
          thrownBy(() => f(value)),
          'ARGUMENT',
        );
        expectFailure(
          thrownBy(() => g(value)),
          'RESULT',
        );
      }
    });
  }

  it('names a registered predicate in a message', () => {
    expect(() => contract((n /*@even*/) => n)(1)).to.throw(
      '(n) must satisfy @even, received a number',
    );
  });

  it('registers several at once, and replaces a name for later contracts', () => {
    register({ '@small': (n) => n < 10, address: URL });
    const earlier = contract((n /*@small*/) => n);
    register('small', (n) => n < 5);
    expect(earlier(7)).to.equal(7);
    expect(() => contract((n /*@small*/) => n)(7)).to.throw(ContractError);
    expect(() => contract((url /*@address*/) => url)('a')).to.throw('instance of URL');
  });

  it('tells which names are annotations', () => {
    expect(['even', '@hash', 'string', 'annotatedUser'].map(hasAnnotation)).to.not.include(false);
    expect(['odd', 'toString', 1].map(hasAnnotation)).to.not.include(true);
  });

  it('tells a wrapper from its body, and does not wrap it again', () => {
    const body = (a /*@string*/) => a;
    const [wrapper] = [body].map(contract);
    expect([wrapper, union(body), body, 1].map(hasContract)).to.eql([true, true, false, false]);
    expect(contract(wrapper)).to.equal(wrapper);
  });

  it("reads the annotations under another entry's wrapper", () => {
    const wrapper = contract(qualify.create({ max: 1 }, (a /*@string*/) => a));
    expectFailure(
      thrownBy(() => wrapper(1)),
      'ARGUMENT',
    );
    expectFailure(
      thrownBy(() => wrapper('a', 'b')),
      'ARITY',
    );
  });

  const f = function f(a) {};
  for (const [work, message] of [
    [() => contract(f), /^contract\(f\): found no annotation .* qualify\/plugin/],
    [() => contract(f.bind(null)), /found no annotation/],
    [
      () => contract(function g(a, b /*@numbr*/) {}),
      'contract(g): parameter 2 (b) has an unknown annotation "numbr"; did you mean "number"?',
    ],
    [
      () => contract(() /*@truthi*/ => 1),
      /the result has an unknown annotation "truthi"; did you mean "truthy"/,
    ],
    [() => contract(({ a /*@number*/ }) => a), /inside a destructuring pattern/],
    [() => contract(['a', '@'], f), /parameter 1 \(a\) lacks a name/],
    [() => contract(), 'contract(): body must be a function, received undefined'],
    [() => contract('a', f), /annotations must be an array or an object, received a string/],
    [() => contract(['a', 1], f), /annotations\[1\] must be a string/],
    [() => contract(['a', 'number'], f), /has names but no annotation/],
    [() => contract(['...a', '@number', 'b'], f), /parameter 1 \(\.\.\.a\) must be the last/],
    [() => contract({ retVal: [] }, f), /did you mean "retval"/],
    [() => contract({ params: { a: ['@number'] } }, f), /params\.a is not listed in names/],
    [() => contract({ params: [] }, f), /params must be an object/],
    [() => contract({ params: null, retval: '@number' }, f), /retval must be an array of strings/],
    [() => contract({ retval: ['number'] }, f), /retval\[0\] must start with "@"/],
    [() => register(1), 'register(): the name must be a string, received a number'],
    [() => register('a b', f), /could not be written as an annotation/],
    [() => register({ odd: f, other: 1 }), /the predicate of "other" must be a function/],
    [() => union(), /needs at least one function/],
    [() => union(f), /^union\(f\): found no annotation in argument 1/],
    [() => union(f, (a /*@number*/) => a), /found no annotation in argument 1/],
    [() => union(null), /argument 1 must be a function or its annotations, received null/],
    [() => union(['@number']), /argument 2 must be the function for the annotations before it/],
  ]) {
    it(`refuses ${String(work).slice(6).replace(/\s+/g, ' ')}`, () => {
      expect(expectRefusal(work, message).stack.split('\n')[1]).to.contain(__filename);
      expect(hasAnnotation('odd')).to.equal(false);
    });
  }
});

describe('union of annotated functions', () => {
  afterEach(() => sinon.restore());

  it('calls the first that accepts the arguments, in any form', () => {
    const kind = union(
      (a /*@array*/, b /*@array*/) => 'two lists',
      ['a', '@array'],
      (a) => 'a list',
      { names: ['a'], params: { a: ['@string'] } },
      (a) => 'a text',
      contract((a /*@hash*/) => 'a hash'),
      () => {
        throw new RangeError('nothing fits');
      },
    );
    expect([kind([], []), kind([], 4), kind(''), kind({})]).to.eql([
      'two lists',
      'a list',
      'a text',
      'a hash',
    ]);
    expect(() => kind(1)).to.throw(RangeError);
  });

  it('says why each refused, where none fits', () => {
    const f = union(
      (a /*@number*/) => a,
      (a /*@string*/) => a,
    );
    expectFailure(
      thrownBy(() => f(null)),
      'NO_OVERLOAD',
      /must be a number.*must be a string/,
    );
  });

  it('takes an empty list for a function that accepts everything, in any mode', async () => {
    const f = union(
      async (a /*@number*/) => a,
      [],
      () => 'other',
    );
    expect([await f(1), await f('a')]).to.eql([1, 'other']);
  });

  it('warns of a last function with no annotation only where comments were removed', async () => {
    const make = () =>
      union(
        ['a', '@number'],
        (a) => a,
        (a) => a,
      );
    expect(await warningsOf(make)).to.eql([]);
    const { toString } = Function.prototype;
    sinon.stub(Function.prototype, 'toString').callsFake(function () {
      return toString.call(this).replace(/\/\*.*?\*\//g, '');
    });
    expect((await warningsOf(make)).join()).to.contain('the last function of a union');
  });
});
