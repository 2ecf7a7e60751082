'use strict';

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));
const wideObject = (size) => Object.fromEntries(listOf(size, (index) => [`key${index}`, index]));

/** Each case makes a value of any size, and says which verdict is right for it. */
const VALUE_CASES = [
  {
    name: 'long array',
    size: 100_000,
    valid: true,
    schema: {
      type: 'array',
      items: { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } },
    },
    make: (size) => listOf(size, (id) => ({ id })),
  },
  {
    name: 'wide object',
    size: 10_000,
    valid: true,
    schema: { patternProperties: { '^key': { type: 'integer' } }, additionalProperties: false },
    make: wideObject,
  },
  {
    // V8 sorts the keys of a wide object to list them, which no check of every key can avoid.
    name: 'wide object, a plain loop',
    size: 10_000,
    valid: true,
    schema: (value) => Object.keys(value).every((key) => Number.isInteger(value[key])),
    make: wideObject,
  },
  {
    name: 'uniqueItems over objects',
    size: 10_000,
    valid: true,
    schema: { type: 'array', uniqueItems: true },
    make: (size) => listOf(size, (id) => ({ id, tags: ['a', `tag${id}`] })),
  },
  {
    name: 'bad items',
    size: 100_000,
    valid: false,
    schema: { type: 'array', items: { type: 'string' } },
    make: (size) => listOf(size, (index) => index),
  },
  {
    name: 'bad items under a recursive $ref',
    size: 100_000,
    valid: false,
    schema: { type: ['array', 'string'], items: { $ref: '#' } },
    make: (size) => listOf(size, (index) => index),
  },
  {
    // Unlike the two above, it cannot stop at the hundredth error.
    name: 'bad items under contains',
    size: 100_000,
    valid: false,
    schema: {
      type: 'array',
      contains: { $ref: '#/$defs/text' },
      $defs: { text: { type: 'string', anyOf: [{ minLength: 1 }, { $ref: '#' }] } },
    },
    make: (size) => listOf(size, (index) => index),
  },
];

module.exports = { VALUE_CASES };
