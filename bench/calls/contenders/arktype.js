const { type } = require('arktype');
const bodies = require('../bodies');
const { NUMBER, USER, convert } = require('../shapes');
const { guardedBy } = require('./guarded');

const kinds = {
  number: () => 'number',
  integer: () => 'number.integer',
  string: () => 'string',
  boolean: () => 'boolean',
  array: (items) => [items, '[]'],
  object: (properties) => properties,
};
const definitionOf = (shape) => convert(shape, kinds);
const wrap = (shapes, result, body) =>
  type.fn(...shapes.map(definitionOf), ':', definitionOf(result))(body);

module.exports = {
  functions: {
    wrap,
    numbers: () => wrap([NUMBER, NUMBER], NUMBER, bodies.add),
    nested: () => wrap([USER], NUMBER, bodies.score),
  },
  guarded: guardedBy({
    schemaFor: (shape) => type(definitionOf(shape)).allows,
    passes: (allows, value) => allows(value),
  }),
};
