'use strict';

const fc = require('fast-check');

/** Values from few enough parts that two of them are often equal. */
const { value: smallValues } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, '1', '#1', 1n, NaN, null, true),
    fc.array(tie('value'), { maxLength: 2 }),
    fc.dictionary(fc.constantFrom('a', 'valueOf', '__proto__'), tie('value'), {
      maxKeys: 2,
      noNullPrototype: true,
    }),
    fc.constantFrom(0, 1).map((time) => new Date(time)),
    fc.array(fc.constantFrom(0, 1), { maxLength: 2 }).map((items) => new Set(items)),
  ),
}));

function nested(levels, innermost) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = [value];
  return value;
}

function cyclic(fields) {
  const value = { ...fields };
  value.self = value;
  return value;
}

module.exports = { cyclic, nested, smallValues };
