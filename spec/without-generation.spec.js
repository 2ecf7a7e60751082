const { execFileSync } = require('node:child_process');
const { expect } = require('chai');

const FORBID = '--disallow-code-generation-from-strings';

/** What `program` resolves to in a new process, where `qualify` is the built package. */
function resultOf(program, ...flags) {
  const source = `(${program})(require('qualify')).then(JSON.stringify).then(console.log)`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '-e', source], { cwd: __dirname }));
}

async function tryGenerating() {
  try {
    return new Function('return "allowed"')();
  } catch (error) {
    return error.name;
  }
}

/** For each kind of schema and each mode: a good call, a bad argument and a bad result. */
async function callInEachMode(qualify) {
  const valibot = require('valibot');
  const { z } = require('zod');
  class Account {}
  const kinds = {
    'type names': ['integer[]|null', [1], [1.5]],
    predicates: [(number) => number > 0, 1, -1],
    classes: [Account, new Account(), {}],
    'built-in constructors': [String, 'a', 1],
    'zod schemas': [z.object({ id: z.number() }), { id: 1 }, { id: 'a' }],
    'valibot schemas': [valibot.array(valibot.string()), ['a'], [1]],
  };

  function outcome(type, schema, argument, result) {
    const passed = (how) => ({ how });
    const failed = (how, { code, message }) => ({ how, code, message });
    const body = type === 'async' ? (value, callback) => callback(null, result) : (value) => result;
    const options = { type: type.split(' ')[0], name: 'f', validate: [schema], returns: schema };
    const wrapper = qualify.create(options, body);
    if (type === 'async' || type === 'dual with a callback') {
      return new Promise((resolve) => {
        wrapper(argument, (error) =>
          resolve(error ? failed('callback', error) : passed('callback')),
        );
      });
    }
    try {
      const returned = wrapper(argument);
      if (!(returned instanceof Promise)) return passed('directly');
      return returned.then(
        () => passed('promise'),
        (error) => failed('promise', error),
      );
    } catch (error) {
      return failed('directly', error);
    }
  }

  const outcomes = {};
  for (const [kind, [schema, good, bad]] of Object.entries(kinds)) {
    outcomes[kind] = {};
    for (const type of ['basic', 'async', 'promise', 'dual', 'dual with a callback']) {
      outcomes[kind][type] = [
        await outcome(type, schema, good, good),
        await outcome(type, schema, bad, good),
        await outcome(type, schema, good, bad),
      ];
    }
  }
  return outcomes;
}

async function shapeCalls({ create, union }) {
  const { z } = require('zod');
  const list = (...args) => args.map(String).join();
  const listen = { defaults: 'match', validate: ['integer', 'string?', 'integer?'] };
  const sizeOf = union(
    create({ validate: ['string'] }, (text) => text.length),
    create({ validate: [Set] }, (set) => set.size),
  );
  return [
    create(listen, list)(80, 511),
    create({ defaults: 'right', max: 3 }, list)(1, 2),
    create({ validate: [z.string().trim()] }, list)(' a '),
    sizeOf(new Set([1, 2])),
  ];
}

/** Hands a recursive JSON Schema, which only Ajv can judge, to each function that takes one. */
async function useJsonSchema({ create, obligate, validate, validateAsync }) {
  const tree = { type: 'array', items: { $ref: '#' } };
  let bodyRuns = 0;
  const body = (value) => void bodyRuns++;
  const uses = [
    () => create({ validate: [tree] }, body)([]),
    () => create({ validate: [tree], enforce: false }, body)([]),
    () => create({ type: 'promise', validate: [tree] }, body)([]),
    () => validate([], tree),
    () => validateAsync([], tree),
    () => obligate(tree)([]),
  ];
  const settled = await Promise.allSettled(uses.map(async (use) => use()));
  const errors = settled.map(({ reason }) => ({ code: reason?.code, message: reason?.message }));
  return { bodyRuns, errors };
}

describe('where code generation is forbidden', () => {
  const HOW_BY_MODE = {
    basic: 'directly',
    async: 'callback',
    promise: 'promise',
    dual: 'promise',
    'dual with a callback': 'callback',
  };
  const KINDS = [
    'type names',
    'predicates',
    'classes',
    'built-in constructors',
    'zod schemas',
    'valibot schemas',
  ];
  let forbidden, allowed;

  before(() => {
    forbidden = resultOf(callInEachMode, FORBID);
    allowed = resultOf(callInEachMode);
  });

  it('the host refuses to make a function from a string', () => {
    expect(resultOf(tryGenerating, FORBID)).to.equal('EvalError');
    expect(resultOf(tryGenerating)).to.equal('allowed');
  });

  for (const kind of KINDS) {
    it(`${kind} pass and fail in each mode, with the same messages as elsewhere`, () => {
      for (const [mode, how] of Object.entries(HOW_BY_MODE)) {
        const [good, badArgument, badResult] = forbidden[kind][mode];
        expect(good, mode).to.eql({ how });
        expect(badArgument, mode).to.include({ how, code: 'ERR_QUALIFY_ARGUMENT' });
        expect(badResult, mode).to.include({ how, code: 'ERR_QUALIFY_RESULT' });
      }
      expect(forbidden[kind]).to.eql(allowed[kind]);
    });
  }

  it("arguments are placed, a Standard Schema's output is handed on, and a union chooses", () => {
    expect(resultOf(shapeCalls, FORBID)).to.eql(['80,undefined,511', 'undefined,1,2', 'a', 2]);
  });

  it('a JSON Schema that needs Ajv is a definition error that names the command', () => {
    const { bodyRuns, errors } = resultOf(useJsonSchema, FORBID);
    expect(bodyRuns).to.equal(0);
    for (const { code, message } of errors) {
      expect(code).to.equal('ERR_QUALIFY_DEFINITION');
      expect(message).to.include('run `qualify precompile`');
    }
    expect(resultOf(useJsonSchema)).to.eql({ bodyRuns: 3, errors: errors.map(() => ({})) });
  });
});
