const { expect } = require('chai');
const fc = require('fast-check');
const { z } = require('zod');
const qualify = require('qualify');
const { settle } = require('../support/outcomes');

const maybe = (arbitrary, odds = 4) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, arbitrary);
const BROKEN = new Error('broken check');

/** The user's functions, which write to a log so that the paths must also agree on what ran. */
function usersChecks(log) {
  const logged = (name, check) =>
    function (...values) {
      log.push([name, shown(values)]);
      return check(...values);
    };
  return {
    truthy: logged('truthy', (value) => value),
    always: logged('always', () => true),
    never: logged('never', () => 0),
    late: logged('late', async (value) => value !== 'a'),
    throwing: logged('throwing', (value) => {
      if (value === 1) throw BROKEN;
      return true;
    }),
  };
}

const SCHEMAS = {
  none: () => undefined,
  any: () => 'any',
  number: () => 'number',
  maybeNumber: () => 'number?',
  maybeText: () => 'string?',
  json: () => ({ type: ['string', 'number'] }),
  filled: () => ({ type: 'number', default: 7 }),
  bag: () => ({
    type: 'object',
    default: {},
    properties: { size: { type: 'number', default: 3 } },
  }),
  callback: () => 'function?',
  signature: () => ({ type: 'function', signature: { max: 2 } }),
  predicate: (checks) => checks.truthy,
  nested: (checks) => ({ anyOf: ['number', checks.truthy] }),
  late: (checks) => qualify.optional(checks.late),
  throwing: (checks) => checks.throwing,
  output: () => z.coerce.string().optional(),
  outputDefault: () => z.number().default(9),
};

const schema = fc.oneof(
  {
    arbitrary: fc.constantFrom('none', 'any', 'maybeNumber', 'maybeText', 'json', 'filled'),
    weight: 2,
  },
  fc.constantFrom(...Object.keys(SCHEMAS)),
);
const value = fc.constantFrom(1, 1, 2, 0, 'a', 'b', undefined, null, {}, { size: 'a' });
const condition = fc.constantFrom('always', 'always', 'truthy', 'never', 'late', 'throwing');

const scenarios = fc.record({
  plain: fc.record({
    type: fc.constantFrom('basic', 'async', 'async', 'promise', 'dual'),
    defaults: maybe(fc.constantFrom('left', 'right', 'match', 'none'), 1),
    min: maybe(fc.nat(2)),
    max: maybe(fc.integer({ min: 3, max: 5 }), 2),
    deepDefaults: maybe(fc.boolean()),
    nullAsMissing: maybe(fc.boolean(), 2),
    throwSync: maybe(fc.boolean()),
    enforce: maybe(fc.boolean()),
    disabled: maybe(fc.boolean()),
  }),
  schemas: fc.record({ rest: maybe(schema), context: maybe(schema, 9), returns: maybe(schema, 1) }),
  conditions: fc.record({ pre: maybe(condition), old: maybe(condition), post: maybe(condition) }),
  validate: maybe(fc.array(schema, { maxLength: 3 }), 0),
  asyncValidate: maybe(fc.array(schema, { maxLength: 3 })),
  args: maybe(fc.constant({ items: [{ type: 'number' }], maxItems: 2 })),
  yields: maybe(schema, 12),
  once: maybe(fc.boolean()),
  calls: fc.array(
    fc.record({
      values: fc.array(value, { maxLength: 4 }),
      hasCallback: fc.nat(9).map((roll) => roll > 0),
      behaviour: fc.constantFrom(
        'answers',
        'answers',
        'later',
        'fails',
        'throws',
        'twice',
        'iterates',
      ),
      result: value,
    }),
    { minLength: 3, maxLength: 5 },
  ),
});

function shown(given) {
  if (given instanceof qualify.QualifyError) return { ...given, message: given.message };
  if (given instanceof Error) return given.message;
  if (typeof given === 'function') return 'function';
  if (given instanceof Promise) return 'promise';
  if (given?.next) return shown([...Array(2)].map(() => attempt(() => given.next())));
  return Array.isArray(given) ? given.map(shown) : given;
}

function attempt(work) {
  try {
    return ['returned', work()];
  } catch (error) {
    return ['threw', error];
  }
}

function optionsFor(scenario, log) {
  const checks = usersChecks(log);
  const read = (name) => name && SCHEMAS[name](checks);
  const each = (record, change) =>
    Object.fromEntries(Object.entries(record).map(([key, name]) => [key, change(name)]));
  const isAsync = scenario.plain.type === 'async';
  return {
    ...scenario.plain,
    ...each(scenario.schemas, read),
    ...each(scenario.conditions, (name) => checks[name]),
    ...(isAsync && { once: scenario.once, asyncValidate: scenario.asyncValidate?.map(read) }),
    validate: scenario.validate?.map(read),
    args: scenario.args,
    yields: read(scenario.yields),
    onError: (error) => log.push(['onError', shown(error)]),
  };
}

function behave({ behaviour, result }, done) {
  if (behaviour === 'throws' || (behaviour === 'fails' && !done)) throw new Error('from the body');
  const answer = behaviour === 'iterates' ? [result, 1].values() : result;
  if (!done) return answer;
  if (behaviour === 'later') queueMicrotask(() => done(null, answer));
  else done(behaviour === 'fails' ? 'failure' : null, answer);
  if (behaviour === 'twice') attempt(() => done(null, 2));
  return 'handle';
}

/** Plays a scenario, and returns all that could be seen of it. */
async function play(scenario, generates) {
  const log = [];
  const { type, enforce, disabled } = scenario.plain;
  let current;
  function subject(...values) {
    log.push(['body', this, shown(values)]);
    return behave(current, type === 'async' && current.hasCallback && values.at(-1));
  }
  const own = qualify.instance({ codegen: generates });
  const [made, wrapper] = attempt(() => own.create(optionsFor(scenario, log), subject));
  if (made === 'threw') return shown(wrapper);
  for (current of scenario.calls) {
    const deliveries = [];
    const takesCallback =
      current.hasCallback && (type === 'async' || (type === 'dual' && current.result));
    const callback = takesCallback
      ? [(...results) => void deliveries.push(['called back', results])]
      : [];
    const [how, outcome] = attempt(() => wrapper.call(log.length, ...current.values, ...callback));
    log.push(['wrapper ended', deliveries.length]);
    if (outcome instanceof Promise)
      deliveries.push(...(await Promise.allSettled([outcome])).map(Object.values));
    else if (how === 'threw' || !takesCallback) deliveries.push([how, outcome]);
    await settle();
    const mayRepeat =
      current.behaviour === 'twice' && (scenario.once === false || enforce === false || disabled);
    if (!mayRepeat) expect(deliveries, 'deliveries').to.have.length(1);
    log.push(shown(deliveries));
  }
  return log;
}

describe('the generated path and the plain path', () => {
  it('give the same outcome, exactly once, for random signatures and calls', async () => {
    const emitWarning = process.emitWarning;
    process.emitWarning = () => {};
    let bodiesRun = 0;
    const property = fc.asyncProperty(scenarios, async (scenario) => {
      const plain = await play(scenario, false);
      expect(await play(scenario, true)).to.eql(plain);
      if (Array.isArray(plain)) bodiesRun += plain.filter(([event]) => event === 'body').length;
    });
    await fc
      .assert(property, { seed: 2012, numRuns: 1500 })
      .finally(() => (process.emitWarning = emitWarning));
    expect(bodiesRun).to.be.above(1500);
  });
});
