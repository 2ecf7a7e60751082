const Ajv = require('ajv');
const Ajv2020 = require('ajv/dist/2020');
const { expect } = require('chai');
const sinon = require('sinon');
const qualify = require('qualify');
const FunctionSignatures = require('qualify/pipe');
const { onBothPaths } = require('../../support/paths');
const { rejectionOf, thrownBy } = require('../../support/outcomes');
const { definitionMessage } = require('../failures');

const { inSchema, outSchema, contextSchema, funcSchema } = FunctionSignatures;

const same = (value) => value;
const codeOf = (call) => thrownBy(call).code.replace('ERR_QUALIFY_', '');

function label(count, unit) {
  'use strict';
  return { text: `${this}: ${count} ${unit}`, count };
}

const input = [{ type: 'number', minimum: 2 }, { type: 'string' }];
const output = { type: 'object', properties: { count: { maximum: 10 } } };
const context = { type: 'string' };

onBothPaths('qualify/pipe', () => {
  const flow = (start, ...steps) => steps.reduce((value, step) => step(value), start);

  for (const [how, make] of Object.entries({
    funcSchema: () => funcSchema(input, output, context)(label),
    'piped steps': () => flow(label, inSchema(input), outSchema(output), contextSchema(context)),
    'an array schema': () => funcSchema({ type: 'array', items: input }, output, context)(label),
    'a step as a part': () => funcSchema(input, output, contextSchema(context))(label),
    'an instance': () => new FunctionSignatures().funcSchema(input, output, context)(label),
  })) {
    it(`checks arguments, result and this in one wrapper, given ${how}`, () => {
      const checked = make();
      expect(checked.call('rope', 2, 'm')).to.eql({ text: 'rope: 2 m', count: 2 });
      expect(() => checked.call('rope', 2, 5)).to.throw(qualify.QualifyError, 'argument 2 (unit)');
      expect(codeOf(() => checked.call('rope', 1, 'm'))).to.equal('ARGUMENT');
      expect(codeOf(() => checked.call('rope', 11, 'm'))).to.equal('RESULT');
      expect(codeOf(() => checked.call(5, 2, 'm'))).to.equal('CONTEXT');
      expect(qualify.signatureOf(checked)).to.deep.include({ returns: output, context });
    });
  }

  it('leaves a part or an argument unchecked whose schema is undefined', () => {
    const checked = funcSchema(undefined, { type: 'string' })(same);
    expect(checked.call(5, 'a')).to.equal('a');
    expect(codeOf(() => checked(1))).to.equal('RESULT');
    expect(inSchema([undefined, 'string'])(same)(1, 'a')).to.equal(1);
  });

  it('wraps any number of functions with one step', () => {
    const step = outSchema('integer');
    expect([step(Math.floor)(1.5), step(Math.ceil)(1.5)]).to.eql([1, 2]);
    expect(codeOf(() => step(same)(1.5))).to.equal('RESULT');
  });

  it('rejects for an async function', async () => {
    const checked = funcSchema(['number'], 'integer')(async (value) => value);
    expect(await checked(1)).to.equal(1);
    expect((await rejectionOf(checked('1'))).code).to.equal('ERR_QUALIFY_ARGUMENT');
    expect((await rejectionOf(checked(0.5))).code).to.equal('ERR_QUALIFY_RESULT');
  });

  describe('FunctionSignatures', () => {
    afterEach(() => qualify.configure({ disabled: undefined, onError: undefined }));

    it('hands each failure to onError, and goes on when that returns', () => {
      const onError = sinon.spy();
      const checked = new FunctionSignatures({ onError }).funcSchema(['string'], 'string')(same);
      expect([checked(1), checked(2)]).to.eql([1, 2]);
      expect(onError.callCount).to.equal(4);
      expect(onError.args[0][0]).to.be.instanceOf(qualify.QualifyError);
      expect(onError.args[0][0].errors[0].keyword).to.equal('type');
    });

    it('stops the call with what onError throws', () => {
      const own = new RangeError('no');
      const body = sinon.spy();
      const signatures = new FunctionSignatures({ onError: sinon.stub().throws(own) });
      expect(thrownBy(() => signatures.inSchema(['string'])(() => body())(1))).to.equal(own);
      expect(body.called).to.equal(false);
    });

    it('turns its own wrappers off and on, and no others', () => {
      const signatures = new FunctionSignatures({ disabled: true });
      const checked = signatures.outSchema('string')(same);
      const underAnother = signatures.inSchema(['any'])(outSchema('string')(same));
      expect([signatures.disabled, checked(1)]).to.eql([true, 1]);
      expect(codeOf(() => underAnother(1))).to.equal('RESULT');
      signatures.disabled = false;
      expect(codeOf(() => checked(1))).to.equal('RESULT');
      signatures.disabled = true;
      expect(checked(1)).to.equal(1);
    });

    it("follows the root's settings where it has none of its own", () => {
      const following = new FunctionSignatures();
      const checked = following.outSchema('string')(same);
      const alwaysOn = new FunctionSignatures({ disabled: false }).outSchema('string')(same);
      const onError = sinon.spy();
      qualify.configure({ disabled: true, onError });
      expect([following.disabled, checked(1)]).to.eql([true, 1]);
      expect(onError.args).to.eql([[thrownBy(() => alwaysOn(1))]]);
    });

    it("knows the root's names", () => {
      const signatures = new FunctionSignatures();
      qualify.define('pipeShort', { type: 'string', maxLength: 2 });
      const checked = signatures.inSchema(['pipeShort'])(same);
      expect(checked('ab')).to.equal('ab');
      expect(codeOf(() => checked('abc'))).to.equal('ARGUMENT');
    });

    for (const [draft, Compiler] of Object.entries({ '07': Ajv, '2020-12': Ajv2020 })) {
      it(`compiles with a given Ajv of draft ${draft}, which has nothing to warn of`, () => {
        const logger = { log: sinon.spy(), warn: sinon.spy(), error: sinon.spy() };
        const ajv = new Compiler({ logger });
        ajv.addKeyword({ keyword: 'even', validate: (_, value) => value % 2 === 0 });
        const signatures = new FunctionSignatures({ ajv });
        const even = { even: true };
        const checked = signatures.funcSchema([even], even)((value = 0) => value / 2);
        expect([checked(4), checked()]).to.eql([2, 0]);
        expect(thrownBy(() => checked(1)).errors[0].keyword).to.equal('even');
        expect(codeOf(() => checked(2))).to.equal('RESULT');
        const all = signatures.inSchema({ type: 'array', items: even })(Math.max);
        expect(all(2, 4)).to.equal(4);
        expect(thrownBy(() => all(2, 3)).index).to.equal(1);
        expect(logger.warn.called).to.equal(false);
      });
    }

    it('requires the same arguments with a given Ajv as without', () => {
      for (const signatures of [FunctionSignatures, new FunctionSignatures({ ajv: new Ajv() })]) {
        expect(signatures.inSchema([{ type: 'string' }])(same)()).to.equal(undefined);
        expect(codeOf(signatures.inSchema(['string'])(same))).to.equal('ARGUMENT');
      }
    });
  });
});

describe('a mistake in a pipe', () => {
  const withAjv = new FunctionSignatures({ ajv: new Ajv() });

  for (const [define, message] of [
    [() => new FunctionSignatures({ onErorr: same }), 'did you mean "onError"?'],
    [() => new FunctionSignatures({ ajv: Ajv }), 'options.ajv must be an Ajv instance'],
    [() => (withAjv.disabled = 'false'), 'disabled must be a boolean, received a string'],
    [() => withAjv.inSchema([{ typo: 1 }]), 'input[0] cannot be compiled by the given ajv'],
    [() => outSchema('string')({}), 'outSchema(): body must be a function, received an object'],
    [() => outSchema({ type: 'strnig' })(same), 'did you mean "string"?'],
    [() => funcSchema([], contextSchema('string')), 'output must be a schema, received a step'],
  ]) {
    it(`is a definition error: ${message}`, () => {
      expect(definitionMessage(define)).to.include(message);
    });
  }
});
