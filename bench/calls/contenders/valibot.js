const v = require('valibot');
const bodies = require('../bodies');
const { NUMBER, USER, convert } = require('../shapes');
const { guardedBy } = require('./guarded');

const kinds = { ...v, integer: () => v.pipe(v.number(), v.integer()) };
const schemaFor = (shape) => convert(shape, kinds);

const wrap = (shapes, result, body) =>
  v.parse(
    v.pipe(
      v.function(),
      v.args(v.strictTuple(shapes.map(schemaFor))),
      v.returns(schemaFor(result)),
    ),
    body,
  );

module.exports = {
  functions: {
    wrap,
    numbers: () => wrap([NUMBER, NUMBER], NUMBER, bodies.add),
    nested: () => wrap([USER], NUMBER, bodies.score),
    promise: () =>
      v.parse(
        v.pipe(
          v.function(),
          v.args(v.strictTuple([schemaFor(USER)])),
          v.returnsAsync(schemaFor(NUMBER)),
        ),
        bodies.scoreLater,
      ),
  },
  guarded: guardedBy({ schemaFor, passes: v.is }),
};
