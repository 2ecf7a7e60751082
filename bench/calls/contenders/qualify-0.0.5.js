// It has no promise mode, and does not check what the callback gets.
const { create, validate } = require('qualify-0.0.5');
const bodies = require('../bodies');
const { NUMBER, USER, convert } = require('../shapes');

const required = (schema) => ({ ...schema, required: true });
const kinds = {
  ...Object.fromEntries(
    ['number', 'integer', 'string', 'boolean'].map((type) => [type, () => required({ type })]),
  ),
  array: (items) => required({ type: 'array', items }),
  object: (properties) => required({ type: 'object', properties }),
};
const schemaFor = (shape) => convert(shape, kinds);
const wrap = (shapes, result, body) =>
  create(
    { length: shapes.length, validate: shapes.map(schemaFor), returns: schemaFor(result) },
    body,
  );

module.exports = {
  wrap,
  check: (shape) => {
    const schema = schemaFor(shape);
    return (value) => validate(value, schema).valid;
  },
  numbers: () => wrap([NUMBER, NUMBER], NUMBER, bodies.add),
  nested: () => wrap([USER], NUMBER, bodies.score),
  callback: () =>
    create({ type: 'async', length: 2, validate: [schemaFor(USER)] }, bodies.scoreBack),
  flat: () => (value) => validate(value.name, { type: 'string', minLength: 1 }).valid,
  inline: () => (value) =>
    validate(value, {
      type: 'object',
      properties: { id: { type: 'integer' }, name: { type: 'string', required: true } },
    }).valid,
};
