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

/** Hands a recursive JSON Schema to each function that takes one, with a good and a bad value. */
async function useJsonSchema({ create, obligate, prepare, validate, validateAsync }) {
  const tree = { type: 'array', items: { $ref: '#' } };
  const body = (value) => value;
  const prepared = create({ validate: [tree], name: 'prepared' }, body);
  prepare(prepared);
  const uses = [
    prepared,
    create({ validate: [tree] }, body),
    create({ type: 'promise', validate: [tree] }, body),
    (value) => validate(value, tree).errors[0]?.message ?? value,
    async (value) => (await validateAsync(value, tree)).errors[0]?.message ?? value,
    obligate(tree),
  ];
  const outcomeOf = async (use, value) => use(value);
  const all = (value) => uses.map((use) => outcomeOf(use, value).catch(({ message }) => message));
  return { good: await Promise.all(all([[]])), bad: await Promise.all(all([[1]])) };
}

/** As on Cloudflare Workers: wrappers are made while code is allowed, and used once it is not. */
async function withdrawGeneration({ create, prepare, validate }) {
  const tree = { type: 'array', items: { $ref: '#' } };
  const options = { default: {}, properties: { tags: { items: 'string', default: [] } } };
  const early = create({ validate: [options, tree, Map] }, ({ tags }) => tags.length);
  let tries = 0;
  globalThis.Function = new Proxy(Function, {
    construct() {
      tries++;
      throw new EvalError('Code generation from strings disallowed for this context');
    },
  });
  const late = create({ validate: [tree] }, (value) => value.length);
  prepare(early, late);
  const results = [1, 2, 3].map(() => early(undefined, [], new Map()) + late([[]]));
  return { tries, results, isValid: validate([[1]], tree).valid };
}

/** Ajv's functions are compiled as values come to them, so a refusal can fall between two. */
async function withdrawFromAjv({ validate }) {
  const $defs = { rare: { type: 'object', additionalProperties: { $ref: '#' } } };
  const schema = {
    type: ['array', 'object'],
    items: { properties: { a: { $ref: '#/$defs/rare' } } },
    $defs,
  };
  validate(Array(1e6).fill(1), schema);
  const hasLoadedAjv = require.resolve('ajv') in require.cache;
  globalThis.Function = new Proxy(Function, {
    construct() {
      throw new EvalError('Code generation from strings disallowed for this context');
    },
  });
  return [hasLoadedAjv, ...[[], 1].map((b) => validate([{ a: { b } }], schema).valid)];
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

  it('a recursive JSON Schema gives the same verdicts and messages as elsewhere', () => {
    const { good, bad } = resultOf(useJsonSchema, FORBID);
    expect(good).to.eql(Array(6).fill([[]]));
    for (const message of bad) expect(message).to.include('must be an array, received a number');
    expect(resultOf(useJsonSchema)).to.eql({ good, bad });
  });
});

describe('where code generation is withdrawn', () => {
  it('calls go on, and nothing is tried after the first refusal', () => {
    expect(resultOf(withdrawGeneration)).to.eql({ tries: 1, results: [1, 1, 1], isValid: false });
  });

  it('the interpreter judges the parts that Ajv has not yet compiled', () => {
    expect(resultOf(withdrawFromAjv)).to.eql([true, true, false]);
  });
});
