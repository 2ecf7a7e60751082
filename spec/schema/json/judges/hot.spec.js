const { expect } = require('chai');
const fc = require('fast-check');
const { instance, QualifyError } = require('qualify');
const sinon = require('sinon');
const { ignoreWarnings } = require('../../../support/outcomes');
const { linesOf } = require('../../verdicts');
const arbitraries = require('./arbitraries');

const RUNS = Number(process.env.QUALIFY_RUNS ?? 200);

describe('a schema that has grown hot', () => {
  ignoreWarnings();
  afterEach(() => sinon.restore());

  it("gives the same errors, and runs the user's checks on the same values in the same order", () => {
    const values = fc.sample(arbitraries.value, { seed: 4, numRuns: 100 });
    const [cold, hot] = [false, true].map((codegen) => {
      const [qualify, asked] = [instance({ codegen }), []];
      const asking = (name, test) => (value) => asked.push([name, value]) && test(value);
      const checks = {
        small: asking('small', (value) => value !== 2 && value !== 'abc'),
        filled: asking('filled', (value) => typeof value !== 'boolean'),
      };
      const names = Object.entries({ ...arbitraries.NAMES, ...checks });
      for (const entry of names) qualify.define(...entry);
      return (schema) => {
        try {
          qualify.prepare(qualify.create({ validate: [schema] }, () => {}));
        } catch (error) {
          if (error.code === 'ERR_QUALIFY_DEFINITION') return error.message;
          throw error;
        }
        return values.map((value) => [linesOf(qualify.validate(value, schema)), asked.splice(0)]);
      };
    });
    const around = (part) => ({ properties: { a: 'small?', b: part }, items: 'filled' });
    const schemas = fc.oneof(arbitraries.schema, arbitraries.part.map(around));
    const agrees = (schema) => void expect(hot(schema)).to.eql(cold(schema));
    fc.assert(fc.property(schemas, agrees), { seed: 9, numRuns: RUNS });
  });

  it('gives the same errors for a list of arguments, of which some may be left out', () => {
    sinon.stub(process, 'emitWarning');
    const argument = fc.option(arbitraries.value, { nil: undefined });
    const lists = fc.sample(fc.array(argument, { maxLength: 3 }), { seed: 5, numRuns: 60 });
    const [cold, hot] = [false, true].map((codegen) => {
      const qualify = instance({ codegen });
      for (const entry of Object.entries(arbitraries.NAMES)) qualify.define(...entry);
      const messageOf = (work) => {
        try {
          return work();
        } catch (error) {
          if (error instanceof QualifyError) return error.message;
          throw error;
        }
      };
      return (args) =>
        messageOf(() => {
          const wrapper = qualify.create({ args }, function take() {});
          qualify.prepare(wrapper);
          return lists.map((list) => messageOf(() => wrapper(...list)));
        });
    });
    const tuple = fc.record({ items: fc.array(arbitraries.part, { minLength: 1, maxLength: 3 }) });
    const schemas = fc.oneof(
      tuple,
      fc.record({ not: tuple }),
      fc.record({ items: arbitraries.part }),
    );
    const agrees = (schema) => void expect(hot(schema)).to.eql(cold(schema));
    fc.assert(fc.property(schemas, agrees), { seed: 6, numRuns: RUNS / 2 });
  });

  it('takes any text as a key or a constant, and runs none of it', () => {
    const { create, prepare, validate } = instance({});
    const run = 'globalThis.hasRun = true';
    const quoted = ['"', "'", '`'].map((mark) => `${mark}+(${run})+${mark}`);
    for (const text of [...quoted, `\${${run}}`, `*/${run}/*`, `\u2028${run}`, '\\', '\ud800']) {
      const properties = { [text]: { enum: [text, 1] } };
      const schema = { properties, required: [text], items: { $ref: '#' } };
      prepare(create({ validate: [schema] }, () => {}));
      const values = [{ [text]: text }, { [text]: 2 }, {}];
      expect(values.map((value) => validate(value, schema).valid)).to.eql([true, false, false]);
    }
    expect(globalThis).not.to.have.property('hasRun');
  });

  it('is compiled after a number of steps, and not at its first uses', () => {
    const { validate } = instance({});
    const schema = { items: { properties: { id: (id) => id > 0 } } };
    const compile = sinon.spy(globalThis, 'Function');
    for (let use = 0; use < 20; use++) validate([{ id: 1 }], schema);
    expect(compile.callCount).to.equal(0);
    for (let use = 0; use < 5000; use++) validate([{ id: 1 }], schema);
    expect(compile.callCount).to.equal(1);
  });

  it('is never compiled by an instance with codegen: false, from whenever that is set', () => {
    const { configure, create, prepare } = instance({});
    const tree = { items: { $ref: '#' } };
    const options = { default: {}, properties: { tags: { default: [] } } };
    const wrapper = create({ validate: [tree, 'string[]?', URL, options] }, () => 'ran');
    configure({ codegen: false });
    const compile = sinon.spy(globalThis, 'Function');
    prepare(wrapper);
    expect(wrapper([[]], ['a'], new URL('a:b'))).to.equal('ran');
    expect(compile.called).to.equal(false);
  });

  it('shares the compiled parts of a defined document with the next wrapper', () => {
    const { create, define, prepare } = instance({});
    const at = (key) => ({ $ref: `api#/components/schemas/${key % 20}` });
    const schemas = { ...Array.from({ length: 20 }, (_, key) => ({ items: at(key + 1) })) };
    define('api', { components: { schemas } });
    const wrappers = [0, 7].map((key) => create({ validate: [at(key)] }, () => {}));
    const compile = sinon.spy(globalThis, 'Function');
    const [first, second] = wrappers.map((wrapper) => {
      compile.resetHistory();
      prepare(wrapper);
      return compile.callCount;
    });
    expect(second).to.be.below(first / 10);
  });

  it('may be asked about another value by a getter of the one that it is judging', () => {
    const { create, prepare, validate } = instance({});
    const schema = { type: 'object', properties: { next: { $ref: '#' } } };
    prepare(create({ validate: [schema] }, () => {}));
    const value = (inner) => ({
      get next() {
        return validate(inner, schema).valid ? {} : 1;
      },
    });
    expect([{}, 1].map((inner) => validate(value(inner), schema).valid)).to.eql([true, false]);
  });
});
