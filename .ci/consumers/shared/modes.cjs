const { callbackOutcomeOf, outcomeOf } = require('./cases.cjs');

const TYPE_NAMES = {
  kind: 'type names',
  options: { validate: ['integer[]'], returns: 'integer' },
  body: (numbers) => numbers[0] / 2,
  calls: [
    { given: [6], result: '3' },
    { given: [6, '7'], failure: 'ERR_QUALIFY_ARGUMENT type([1])' },
    { given: [7], failure: 'ERR_QUALIFY_RESULT type()' },
  ],
};

// Recursion and `unevaluatedProperties` are beyond the inline test.
const FOLDER = {
  type: 'object',
  default: { size: 0 },
  properties: {
    size: { type: 'integer', default: 1 },
    owner: { type: 'string', format: 'email' },
    changed: { type: 'date' },
    folders: { type: 'array', items: { $ref: '#' } },
  },
  unevaluatedProperties: false,
};

const JSON_SCHEMA = {
  kind: 'a JSON Schema',
  options: { validate: [FOLDER], returns: { type: 'integer', minimum: 0 } },
  body: function sizeOf({ size, folders = [] }) {
    return folders.reduce((sum, folder) => sum + sizeOf(folder), size);
  },
  calls: [
    { given: { size: 4, changed: new Date(0), folders: [{ owner: 'a@b.example' }] }, result: '5' },
    {
      given: { folders: [{ owner: 'a' }] },
      failure: 'ERR_QUALIFY_ARGUMENT format(folders[0].owner)',
    },
    { given: { colour: 'red' }, failure: 'ERR_QUALIFY_ARGUMENT unevaluatedProperties(colour)' },
    { given: { size: -1 }, failure: 'ERR_QUALIFY_RESULT minimum()' },
  ],
};

const direct = (wrapper, given) => outcomeOf(() => wrapper(given));
const withCallback = (wrapper, given) => callbackOutcomeOf((callback) => wrapper(given, callback));

const THROWING = { observe: direct, passed: 'returned', failed: 'threw' };
const PROMISING = { observe: direct, passed: 'resolved', failed: 'rejected' };
const CALLING_BACK = { observe: withCallback, passed: 'called back', failed: 'called back' };

const MODES = [
  { type: 'basic', ...THROWING },
  { type: 'async', ...CALLING_BACK },
  { type: 'promise', ...PROMISING },
  { type: 'dual', ...PROMISING },
  { type: 'dual', ...CALLING_BACK },
];

function bodyFor(type, body) {
  if (type !== 'async') return (given) => body(given);
  return (given, callback) => queueMicrotask(() => callback(null, body(given)));
}

function casesOf(create, { kind, options, body, calls }) {
  return MODES.flatMap(({ type, observe, passed, failed }) => {
    const wrapper = create({ type, ...options }, bodyFor(type, body));
    return calls.map(({ given, result, failure }) => {
      const expected = failure ? `${failed} ${failure}` : `${passed} ${result}`;
      const title = `'${type}' with ${kind}, given ${JSON.stringify(given)}, has ${expected}`;
      return { title, observe: () => observe(wrapper, given), expected };
    });
  });
}

/** Passing and failing calls in each mode. The wrappers are made at once. */
function modeCases(create) {
  return [...casesOf(create, TYPE_NAMES), ...casesOf(create, JSON_SCHEMA)];
}

module.exports = { FOLDER, modeCases };
