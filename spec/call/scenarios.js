// Random signatures, calls and bodies, for the property tests of a call.
const fc = require('fast-check');
const { z } = require('zod');
const qualify = require('qualify');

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
    thenable: logged('thenable', (value) => thenable((resolve) => resolve(value !== 'b'))),
    // What it adds to a default must reach the body.
    marking: logged('marking', async (...values) =>
      values.every((value) => value?.size !== 3 || (value.isMarked = true)),
    ),
    wording: logged('wording', (value) => {
      if (value === 'b') throw BROKEN;
      return `not\n${typeof value}`;
    }),
    making: logged('making', () => 5),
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
  endless: () => ({ type: ['integer', 'infinity'], minimum: 1 }),
  worded: (checks) => ({ type: 'number', errorMessage: checks.wording }),
  made: (checks) => ({ type: 'number', makeDefault: checks.making }),
  short: () => ({ ...SCHEMAS.bag(), shorthand: 'name' }),
  shortMade: (checks) => ({
    ...SCHEMAS.bag(),
    shorthand: 'size',
    properties: { size: 'number?', id: { makeDefault: checks.making } },
  }),
  unmade: (checks) => ({ makeDefault: () => checks.throwing(1) }),
  callback: () => 'function?',
  describedCallback: () =>
    qualify.optional({ type: 'function', signature: { validate: ['any', 'number?'] } }),
  key: () => 'string|function',
  signature: () => ({ type: 'function', signature: { max: 2 } }),
  predicate: (checks) => checks.truthy,
  nested: (checks) => ({ anyOf: ['number', checks.truthy] }),
  maybePredicate: (checks) => qualify.optional(checks.truthy),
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
const value = fc.constantFrom(1, 1, 2, 0, Infinity, 'a', 'b', undefined, null, {}, { size: 'a' });
const condition = fc.constantFrom(
  'always',
  'always',
  'truthy',
  'never',
  'late',
  'throwing',
  'thenable',
  'marking',
);

const signatures = fc.record({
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
  validate: fc.array(schema, { maxLength: 3 }),
  asyncValidate: maybe(fc.array(schema, { maxLength: 3 })),
  args: maybe(fc.constant({ items: [{ type: 'number' }], maxItems: 2 })),
  yields: maybe(schema, 12),
  once: maybe(fc.boolean()),
  last: maybe(fc.array(schema, { maxLength: 2 }), 6),
  throws: maybe(
    fc.array(fc.constantFrom('json', 'predicate', 'late', 'throwing'), { maxLength: 2 }),
  ),
  promisify: maybe(fc.boolean(), 1),
  isStrict: fc.boolean(),
  makesErrors: fc.boolean(),
  callback: fc.constantFrom(undefined, undefined, 'callback', 'callback', 'describedCallback'),
  layers: fc.constantFrom(1, 1, 2),
});

/** The members of a union, of which one now and then is no wrapper. */
const memberSignatures = fc
  .tuple(signatures, fc.nat(9))
  .map(([signature, roll]) => ({ ...signature, isPlain: roll > 8 }));

function shown(given) {
  if (given instanceof qualify.QualifyError) return { ...given, message: given.message };
  if (given instanceof Error) return given.message;
  if (typeof given === 'function') return 'function';
  if (given instanceof Promise) return 'promise';
  if (given?.next) return shown([...Array(2)].map(() => attempt(() => given.next())));
  if (given?.then) return 'thenable';
  if (Array.isArray(given)) return given.map(shown);
  return given?.size === 3 ? { ...given } : given;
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
    ...(isAsync && {
      once: scenario.once,
      promisify: scenario.promisify,
      asyncValidate: scenario.asyncValidate?.map(read),
    }),
    validate: [
      ...scenario.validate.map(read),
      ...(isAsync && scenario.callback ? [read(scenario.callback)] : []),
    ],
    ...(scenario.last && {
      last: scenario.last.map(read),
      rest: read(scenario.schemas.rest) ?? 'any',
    }),
    throws: scenario.throws?.map(read),
    args: scenario.args,
    yields: read(scenario.yields),
    onError: (error) => log.push(['onError', shown(error)]),
  };
}

const thenable = (settle) => ({
  then: (...handlers) => void queueMicrotask(() => settle(...handlers)),
});

/** What a body does, by name. `done` is absent where the call has no callback. */
const BEHAVIOURS = {
  answers: (answer, done) => (done ? [done(null, answer), 'handle'][1] : answer),
  later: (answer, done) => (done ? queueMicrotask(() => done(null, answer)) : answer),
  fails: (answer, done) => (done ? void done('failure') : BEHAVIOURS.throws()),
  throws() {
    throw new Error('from the body');
  },
  twice(answer, done) {
    if (!done) return answer;
    done(null, answer);
    attempt(() => done(null, 2));
  },
  iterates: (answer, done) => BEHAVIOURS.answers([answer, 1].values(), done),
  awaits: async (answer, done) => BEHAVIOURS.answers(await answer, done),
  rejects: async (answer) => BEHAVIOURS.throws(await answer),
  failsBothWays(answer, done) {
    const promise = BEHAVIOURS.rejects();
    if (done) promise.catch(done);
    return promise;
  },
  thenable: (answer, done) =>
    done ? BEHAVIOURS.later(answer, done) : thenable((resolve) => resolve(answer)),
};

const calls = (behaviours) =>
  fc.array(
    fc.record({
      values: fc.oneof(
        { arbitrary: fc.array(value, { maxLength: 4 }), weight: 12 },
        fc.array(fc.constantFrom(1, 2), { minLength: 7, maxLength: 34 }),
      ),
      constructs: fc.nat(5).map((roll) => roll === 5),
      ending: fc.constantFrom(...Array(6).fill('callback'), 'nothing', 'forwarded', 'absent'),
      behaviour: fc.constantFrom('answers', 'answers', ...behaviours),
      /** How often the body hands its callback on to its own wrapper. */
      turns: fc.constantFrom(...Array(24).fill(0), 1, 1, 1, 2, 2, 105),
      result: value,
    }),
    { minLength: 3, maxLength: 5 },
  );

/** What follows a call's values. */
const ENDINGS = {
  callback: (callback) => [callback],
  nothing: () => [],
  forwarded: (callback) => [callback, undefined],
  absent: () => [undefined],
};

module.exports = {
  attempt,
  BEHAVIOURS,
  calls,
  ENDINGS,
  memberSignatures,
  optionsFor,
  shown,
  signatures,
};
