// The program that the spec precompiles. It is copied beside generated.json and run from there.
const qualify = require('qualify');
const { inSchema } = require('qualify/pipe');
const [schemas, values] = require('./generated.json');

schemas.forEach((schema) => qualify.schema(schema));

const isEven = (number) => number % 2 === 0;
const library = qualify.instance({ formats: { upper: (text) => text === text.toUpperCase() } });
library.define('tree', { type: 'object', properties: { twigs: 'tree[]?', at: { type: 'date' } } });

const options = {
  type: 'object',
  default: {},
  properties: {
    port: qualify.optional(isEven),
    home: { anyOf: [URL, { type: 'string', format: 'upper' }] },
    tags: { items: { pattern: /^a/i }, uniqueItems: true, default: ['a'] },
    tree: { $ref: 'tree', errorMessage: 'must be a tree' },
  },
  unevaluatedProperties: false,
};

const functions = [
  library.create({ validate: [options] }, function open(options) {
    return options;
  }),
  library.create({ validate: ['tree[]'], name: 'plant' }, (trees) => trees),
  qualify.create({ args: { items: [{ required: true }] }, name: 'list' }, (first) => first),
  qualify.create({ returns: { required: ['port'] }, name: 'give' }, (result) => result),
  inSchema([{ additionalProperties: 'number' }])(function piped(value) {
    return value;
  }),
];

const cycle = { twigs: [] };
cycle.twigs.push(cycle);
const inputs = [
  ...[undefined, {}, { port: 1 }, { port: 2 }, { home: new URL('a:b') }, { home: 'a' }],
  ...[{ home: 1 }, { tags: ['A', 'b', 'b'] }, { tree: { at: 1 } }, { more: 1 }, [{}, 1], [cycle]],
];

function outcomeOf(call, input) {
  try {
    return JSON.stringify(call(input));
  } catch (error) {
    return error.message;
  }
}

exports.outcomes = () => ({
  calls: functions.flatMap((call) => inputs.map((input) => outcomeOf(call, input))),
  verdicts: schemas.flatMap((schema) => values.map((value) => qualify.validate(value, schema))),
  loadedAjv: Object.keys(require.cache).some((file) => /node_modules.ajv.dist/.test(file)),
});
