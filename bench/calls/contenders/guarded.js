// A peer's quickest yes-or-no check inside a hand-written wrapper. It is the only way to use most
// peers with a callback, and it leaves the arity, the routing and the message to the user.
const { add, score, scoreBack, scoreLater } = require('../bodies');
const { NUMBER, USER } = require('../shapes');

/** @param peer `schemaFor(shape)` builds a schema, and `passes(schema, value)` checks a value. */
function guardedBy({ schemaFor, passes }) {
  const [number, user] = [schemaFor(NUMBER), schemaFor(USER)];
  const checkedResult = (result) => {
    if (!passes(number, result)) throw new TypeError('result');
    return result;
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
    nested: () =>
      function (value) {
        if (arguments.length !== 1 || !passes(user, value)) throw new TypeError('arguments');
        return checkedResult(score(value));
      },
    promise: () =>
      function (value) {
        if (arguments.length !== 1 || !passes(user, value))
          return Promise.reject(new TypeError('arguments'));
        return scoreLater(value).then(checkedResult);
      },
    callback: () =>
      function (value, callback) {
        if (typeof callback !== 'function') throw new TypeError('callback');
        if (arguments.length !== 2 || !passes(user, value))
          return queueMicrotask(() => callback(new TypeError('arguments')));
        let hasCalledBack = false;
        return scoreBack(value, (error, result) => {
          if (hasCalledBack) return undefined;
          hasCalledBack = true;
          if (error) return callback(error);
          return passes(number, result)
            ? callback(null, result)
            : callback(new TypeError('result'));
        });
      },
  };
}

module.exports = { guardedBy };
