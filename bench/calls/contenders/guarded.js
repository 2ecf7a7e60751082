// A peer's quickest yes-or-no check inside a hand-written wrapper. It is the only way to use most
// peers with a callback, and it leaves the arity, the routing and the message to the user.
const { add, rootValue, score, scoreBack, scoreLater } = require('../bodies');
const { BOUNDED_USER, NUMBER, TREE, USER, isZip, userWith } = require('../shapes');

/**
 * @param peer `schemaFor(shape)` builds a schema, `passes(schema, value)` checks a value, and
 *   `refined(shape, predicate)` gives a shape a predicate.
 */
function guardedBy({ schemaFor, passes, refined }) {
  const number = schemaFor(NUMBER);
  const checkedResult = (result) => {
    if (!passes(number, result)) throw new TypeError('result');
    return result;
  };
  const returning = (schema, body) =>
    function (value) {
      if (arguments.length !== 1 || !passes(schema, value)) throw new TypeError('arguments');
      return checkedResult(body(value));
    };
  const promising = (schema) =>
    function (value) {
      if (arguments.length !== 1 || !passes(schema, value))
        return Promise.reject(new TypeError('arguments'));
      return scoreLater(value).then(checkedResult);
    };
  const callingBack = (schema) =>
    function (value, callback) {
      if (typeof callback !== 'function') throw new TypeError('callback');
      if (arguments.length !== 2 || !passes(schema, value))
        return queueMicrotask(() => callback(new TypeError('arguments')));
      let hasCalledBack = false;
      return scoreBack(value, (error, result) => {
        if (hasCalledBack) return undefined;
        hasCalledBack = true;
        if (error) return callback(error);
        return passes(number, result) ? callback(null, result) : callback(new TypeError('result'));
      });
    };
  return {
    wrap(shapes, result, body) {
      const schemas = shapes.map(schemaFor);
      return (...values) =>
        schemas.every((schema, slot) => passes(schema, values[slot])) && body(...values);
    },
    numbers: () =>
      function (a, b) {
        if (arguments.length !== 2 || !passes(number, a) || !passes(number, b))
          throw new TypeError('arguments');
        return checkedResult(add(a, b));
      },
    nested: () => returning(schemaFor(USER), score),
    promise: () => promising(schemaFor(USER)),
    callback: () => callingBack(schemaFor(USER)),
    bounds: () => returning(schemaFor(BOUNDED_USER), score),
    boundsPromise: () => promising(schemaFor(BOUNDED_USER)),
    boundsCallback: () => callingBack(schemaFor(BOUNDED_USER)),
    predicate: () => returning(schemaFor(userWith(refined({}, isZip))), score),
    tree: () => returning(schemaFor(TREE), rootValue),
  };
}

module.exports = { guardedBy };
