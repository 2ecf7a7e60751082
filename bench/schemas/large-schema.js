'use strict';

const listOf = (length, item) => Array.from({ length }, (_, index) => item(index));

const KINDS = 40;

/** Each kind of field: its schema, and a value that passes. */
const FIELDS = [
  [{ type: 'string', minLength: 1, maxLength: 80 }, 'a short text'],
  [{ type: 'integer', minimum: 0, maximum: 65535 }, 8080],
  [{ type: 'boolean' }, true],
  [{ enum: ['always', 'never', 'on-failure'] }, 'never'],
  [{ type: 'string', pattern: '^[a-z][a-z0-9-]*$' }, 'web-1'],
  [{ type: 'array', items: { type: 'string' } }, ['a', 'b', 'c']],
  [
    { type: 'object', additionalProperties: { type: 'string' } },
    { tier: 'web', zone: 'b' },
  ],
  [{ anyOf: [{ type: 'string' }, { type: 'number' }] }, 5],
];

const fieldsOf = (kind, side) =>
  Object.fromEntries(listOf(16, (at) => [`field${kind}x${at}`, FIELDS[(kind + at) % 8][side]]));

const sectionsOf = (make) =>
  Object.fromEntries(listOf(KINDS, (kind) => [`kind${kind}`, make(kind)]));

/** Like the schema of a configuration file: recursive, with some thousand subschemas. */
const LARGE_SCHEMA = {
  type: 'object',
  properties: sectionsOf((kind) => ({ $ref: `#/definitions/kind${kind}` })),
  additionalProperties: false,
  definitions: sectionsOf((kind) => ({
    type: 'object',
    required: [`field${kind}x0`],
    properties: { ...fieldsOf(kind, 0), nested: { $ref: '#' } },
    ...(kind % 2 === 0 && { additionalProperties: false }),
  })),
};

/** From JSON text, as a configuration file is. */
const LARGE_VALUE = JSON.parse(
  JSON.stringify(
    sectionsOf((kind) => ({
      ...fieldsOf(kind, 1),
      ...(kind % 10 === 0 && { nested: { kind1: fieldsOf(1, 1) } }),
    })),
  ),
);

module.exports = { LARGE_SCHEMA, LARGE_VALUE };
