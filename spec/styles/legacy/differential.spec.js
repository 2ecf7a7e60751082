const { expect } = require('chai');
const fc = require('fast-check');
const original = require('qualify-0.0.5');
const legacy = require('qualify/legacy');
const { onBothPaths } = require('../../support/paths');
const { calls, options, schemas, values, CALLBACK } = require('./random');

const SEED = 2012;

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Whether a value meets a schema in one of the ways that docs/migration.md lists as different. */
function isListedDifference(value, schema) {
  if (!isObject(schema)) return false;
  const { type, properties, items, required } = schema;
  if (type === 'function') return !value && !required;
  if (value === undefined) return false;
  const types = [type].flat();
  if (types.includes('integer') && typeof value !== 'number' && value % 1 === 0) return true;
  if ((types.includes('object') || properties) && !isObject(value)) {
    return properties !== undefined || typeof value === 'object';
  }
  if ('maxDecimal' in schema && Array.isArray(value)) return true;
  if (value === null) return 'enum' in schema;
  if (properties) {
    const isAbsentExtra = (key) => value[key] === undefined && !(key in properties);
    if (schema.additionalProperties === false && Object.keys(value).some(isAbsentExtra))
      return true;
    return Object.keys(properties).some((key) => isListedDifference(value[key], properties[key]));
  }
  if (!items || !Array.isArray(value)) return false;
  return value.some((item) =>
    item === undefined ? !items.required || items.type === 'any' : isListedDifference(item, items),
  );
}

/** Drops what the docs list as different in a message: the value's own text, and the stack. */
function comparable(text) {
  return text.replace(/(^|", )[^;"]*? - (?=\w+ value found)/g, '$1').replace(/\n {4}at .*/g, '');
}

/** Everything that a program can see of one call, in order. */
function observe(library, given, { parameters, behaviour, result }) {
  const events = [];
  const callback = (...results) => {
    events.push([
      'callback',
      ...results.map((one) => (typeof one === 'string' ? comparable(one) : one)),
    ]);
    return 'what the callback returned';
  };
  callback.toString = () => 'callback';
  const shown = (value) => (value === callback ? CALLBACK : value);
  function body(...received) {
    events.push(['body', this, received.map(shown)]);
    if (behaviour === 'throws') throw new RangeError('from the body');
    if (behaviour === 'calls back twice' && received.includes(callback))
      [1, 2].forEach((n) => callback(null, n));
    return result;
  }
  // 0.0.5 writes to its options.
  const wrapper = library.create({ ...given }, body);
  try {
    const placed = parameters.map((value) => (value === CALLBACK ? callback : value));
    events.push(['returned', wrapper.apply({ receiver: true }, placed)]);
  } catch (error) {
    events.push(['threw', error instanceof TypeError, comparable(String(error))]);
  }
  return events;
}

function meetsListedDifference(given, { parameters, result }) {
  const [min, max] = [given.length || given.min, given.length || given.max];
  if (max && min > max) return true;
  const padding = given.defaults === 'right' && max ? Math.max(max - parameters.length, 0) : 0;
  const placed = [...Array(padding), ...parameters];
  const differsInSlot = (schema, slot) => isListedDifference(placed[slot], schema);
  return given.validate?.some(differsInSlot) || isListedDifference(result, given.returns);
}

const OUTCOMES = [
  'No callback function',
  'Not enough arguments!',
  'Too many arguments!',
  'Argument #0 was invalid',
  'Argument #1 was invalid',
  'Returned value was invalid',
  'Schema was invalid',
  '====== stack ======',
  'from the body',
  '"body".*"returned"',
];

onBothPaths('qualify/legacy beside the real qualify 0.0.5', () => {
  it('has the same outcome for random options and calls', () => {
    const seen = [];
    const agrees = fc.property(options, calls, (given, call) => {
      fc.pre(!meetsListedDifference(given, call));
      const expected = observe(original, given, call);
      expect(observe(legacy, given, call)).to.eql(expected);
      seen.push(JSON.stringify(expected));
    });
    fc.assert(agrees, { seed: SEED, numRuns: 2000 });
    for (const outcome of OUTCOMES) {
      const times = seen.filter((events) => new RegExp(outcome).test(events)).length;
      expect(times, `calls that ended in ${outcome}`).to.be.at.least(10);
    }
  });

  it('has the same result from validate for random values and schemas', () => {
    const agrees = fc.property(schemas, fc.array(values, { minLength: 8 }), (schema, some) => {
      for (const value of some.filter((one) => !isListedDifference(one, schema))) {
        const expected = original.validate(value, schema);
        for (const problem of expected.errors) problem.message = comparable(problem.message);
        expect(legacy.validate(value, schema)).to.eql(expected);
      }
    });
    fc.assert(agrees, { seed: SEED, numRuns: 500 });
  });

  it('has the same answers from isFunction and isObject', () => {
    for (const value of [...fc.sample(values, { seed: SEED, numRuns: 100 }), NaN, new Date(0)]) {
      expect(legacy.isFunction(value)).to.eql(original.isFunction(value));
      expect(legacy.isObject(value)).to.eql(original.isObject(value));
    }
  });
});
