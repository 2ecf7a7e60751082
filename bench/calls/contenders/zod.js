const { z } = require('zod');
const bodies = require('../bodies');
const { NUMBER, USER, convert } = require('../shapes');
const { guardedBy } = require('./guarded');

const kinds = {
  number: z.number,
  integer: z.int,
  string: z.string,
  boolean: z.boolean,
  array: z.array,
  object: z.object,
};

function functions(prepare) {
  const signature = (shapes, result) =>
    z.function({
      input: prepare(z.tuple(shapes.map((shape) => convert(shape, kinds)))),
      output: prepare(convert(result, kinds)),
    });
  const wrap = (shapes, result, body) => signature(shapes, result).implement(body);
  return {
    wrap,
    numbers: () => wrap([NUMBER, NUMBER], NUMBER, bodies.add),
    nested: () => wrap([USER], NUMBER, bodies.score),
    parse() {
      const schema = prepare(convert(USER, kinds).extend({ level: z.int().default(1) }));
      return (value) => schema.parse(value);
    },
    promise: () => signature([USER], NUMBER).implementAsync(bodies.scoreLater),
  };
}

module.exports = {
  plain: functions((schema) => schema),
  compiled: functions((schema) => z.compile(schema, { strict: true })),
  get guarded() {
    return guardedBy({
      schemaFor: (shape) => z.compile(convert(shape, kinds), { strict: true }),
      passes: z.validate,
    });
  },
};
