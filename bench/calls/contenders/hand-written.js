// The checks that a maintainer would write to do the same work.
const bodies = require('../bodies');
const { isName, isZip, users } = require('../shapes');

function checkUser(user) {
  if (typeof user !== 'object' || user === null || Array.isArray(user)) throw new TypeError('user');
  if (!Number.isInteger(user.id)) throw new TypeError('user.id');
  if (typeof user.name !== 'string') throw new TypeError('user.name');
  const { address, tags } = user;
  if (typeof address !== 'object' || address === null || Array.isArray(address))
    throw new TypeError('user.address');
  if (typeof address.city !== 'string') throw new TypeError('user.address.city');
  if (typeof address.zip !== 'string') throw new TypeError('user.address.zip');
  if (!Array.isArray(tags)) throw new TypeError('user.tags');
  for (let index = 0; index < tags.length; index++) {
    if (typeof tags[index] !== 'string') throw new TypeError('user.tags');
  }
}

const isText = (value, most) =>
  typeof value === 'string' && value.length > 0 && value.length <= most;

function checkBoundedUser(user) {
  if (typeof user !== 'object' || user === null || Array.isArray(user)) throw new TypeError('user');
  if (!Number.isInteger(user.id) || user.id < 0 || user.id > 1_000_000)
    throw new TypeError('user.id');
  if (!isText(user.name, 100)) throw new TypeError('user.name');
  const { address, tags } = user;
  if (typeof address !== 'object' || address === null || Array.isArray(address))
    throw new TypeError('user.address');
  if (!isText(address.city, 50)) throw new TypeError('user.address.city');
  if (!isText(address.zip, 10)) throw new TypeError('user.address.zip');
  if (!Array.isArray(tags) || tags.length > 10) throw new TypeError('user.tags');
  for (let index = 0; index < tags.length; index++) {
    if (!isText(tags[index], 20)) throw new TypeError('user.tags');
  }
}

function checkUserWithZip(user) {
  if (typeof user !== 'object' || user === null || Array.isArray(user)) throw new TypeError('user');
  if (!Number.isInteger(user.id)) throw new TypeError('user.id');
  if (typeof user.name !== 'string') throw new TypeError('user.name');
  const { address, tags } = user;
  if (typeof address !== 'object' || address === null || Array.isArray(address))
    throw new TypeError('user.address');
  if (typeof address.city !== 'string') throw new TypeError('user.address.city');
  if (!isZip(address.zip)) throw new TypeError('user.address.zip');
  if (!Array.isArray(tags)) throw new TypeError('user.tags');
  for (let index = 0; index < tags.length; index++) {
    if (typeof tags[index] !== 'string') throw new TypeError('user.tags');
  }
}

function checkTree(tree) {
  if (typeof tree !== 'object' || tree === null || Array.isArray(tree)) throw new TypeError('tree');
  const { value, children } = tree;
  if (!Number.isFinite(value)) throw new TypeError('tree.value');
  if (!Array.isArray(children)) throw new TypeError('tree.children');
  for (let index = 0; index < children.length; index++) checkTree(children[index]);
}

function checkedResult(result) {
  if (!Number.isFinite(result)) throw new TypeError('result');
  return result;
}

function checkAccount({ balance, limit }) {
  if (!(balance >= 0 && balance <= limit)) throw new TypeError('invariant');
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

const { Account, add, listen, retry, score, scoreBack, scoreLater, send } = bodies;

/** Only the outermost method is checked, also where it throws. */
class CheckedAccount extends Account {
  #depth = 0;
  constructor() {
    super();
    checkAccount(this);
  }
  set(amount) {
    this.#depth++;
    try {
      return super.set(amount);
    } finally {
      if (--this.#depth === 0) checkAccount(this);
    }
  }
}

const checkedApply = () =>
  function (number, change) {
    if (arguments.length !== 2) throw new TypeError('arity');
    if (!Number.isFinite(number)) throw new TypeError('number');
    if (typeof change !== 'function') throw new TypeError('change');
    return bodies.apply(number, (given) => {
      if (!Number.isFinite(given)) throw new TypeError('given');
      return checkedResult(change(given));
    });
  };

const returning = (check, body) =>
  function (value) {
    if (arguments.length !== 1) throw new TypeError('arity');
    check(value);
    return checkedResult(body(value));
  };

const promising = (check) =>
  function (user) {
    try {
      if (arguments.length !== 1) throw new TypeError('arity');
      check(user);
    } catch (error) {
      return Promise.reject(error);
    }
    return scoreLater(user).then(checkedResult);
  };

const callingBack = (check) =>
  function (user, callback) {
    if (typeof callback !== 'function') throw new TypeError('callback');
    let hasCalledBack = false;
    try {
      if (arguments.length !== 2) throw new TypeError('arity');
      check(user);
    } catch (error) {
      return queueMicrotask(() => callback(error));
    }
    return scoreBack(user, (error, result) => {
      if (hasCalledBack) return undefined;
      hasCalledBack = true;
      if (error) return callback(error);
      return Number.isFinite(result) ? callback(null, result) : callback(new TypeError('result'));
    });
  };

module.exports = {
  wrap: (shapes, result, body) => body,

  numbers: () =>
    function (a, b) {
      if (arguments.length !== 2) throw new TypeError('arity');
      if (!Number.isFinite(a)) throw new TypeError('a');
      if (!Number.isFinite(b)) throw new TypeError('b');
      return checkedResult(add(a, b));
    },

  nested: () => returning(checkUser, score),
  promise: () => promising(checkUser),
  callback: () => callingBack(checkUser),
  bounds: () => returning(checkBoundedUser, score),
  boundsPromise: () => promising(checkBoundedUser),
  boundsCallback: () => callingBack(checkBoundedUser),
  predicate: () => returning(checkUserWithZip, score),
  tree: () => returning(checkTree, bodies.rootValue),

  is: () => (user) => {
    if (!isObject(user) || !Number.isInteger(user.id) || typeof user.name !== 'string')
      return false;
    const { address, tags } = user;
    if (!isObject(address) || !Array.isArray(tags)) return false;
    if (typeof address.city !== 'string' || typeof address.zip !== 'string') return false;
    for (let index = 0; index < tags.length; index++) {
      if (typeof tags[index] !== 'string') return false;
    }
    return true;
  },

  right: () =>
    function (url, headers, data) {
      if (arguments.length > 3) throw new TypeError('arity');
      if (arguments.length === 2) [headers, data] = [undefined, headers];
      if (typeof url !== 'string') throw new TypeError('url');
      if (headers !== undefined && !isObject(headers)) throw new TypeError('headers');
      if (typeof data !== 'string') throw new TypeError('data');
      return send(url, headers, data);
    },

  match: () =>
    function (port, host, backlog, callback) {
      if (arguments.length > 4) throw new TypeError('arity');
      if (typeof host === 'function') [host, callback] = [undefined, host];
      else if (typeof backlog === 'function') [backlog, callback] = [undefined, backlog];
      if (typeof callback !== 'function') throw new TypeError('callback');
      if (typeof host === 'number' && backlog === undefined) [host, backlog] = [undefined, host];
      const fits =
        (port === undefined || Number.isInteger(port)) &&
        (host === undefined || typeof host === 'string') &&
        (backlog === undefined || Number.isInteger(backlog));
      if (!fits) return queueMicrotask(() => callback(new TypeError('arguments')));
      let hasCalledBack = false;
      return listen(port, host, backlog, (error, result) => {
        if (hasCalledBack) return undefined;
        hasCalledBack = true;
        return callback(error, result);
      });
    },

  defaults: () =>
    function (url, options = {}) {
      if (arguments.length > 2) throw new TypeError('arity');
      if (typeof url !== 'string') throw new TypeError('url');
      if (!isObject(options)) throw new TypeError('options');
      const filled = options.retries === undefined ? { retries: 3, ...options } : options;
      if (!Number.isInteger(filled.retries)) throw new TypeError('options.retries');
      return retry(url, filled);
    },

  promisify: () =>
    function (user) {
      return new Promise((resolve, reject) => {
        if (arguments.length !== 1) throw new TypeError('arity');
        checkUser(user);
        scoreBack(user, (error, result) => {
          if (error) reject(error);
          else if (Number.isFinite(result)) resolve(result);
          else reject(new TypeError('result'));
        });
      });
    },

  last: () =>
    function (...values) {
      const keys = values.length - 1;
      if (!Number.isInteger(values[keys])) throw new TypeError('timeout');
      for (let index = 0; index < keys; index++) {
        if (typeof values[index] !== 'string') throw new TypeError('key');
      }
      return bodies.blpop(...values);
    },

  optional: () =>
    function (event, callback) {
      if (arguments.length > 2) throw new TypeError('arity');
      if (callback !== undefined && typeof callback !== 'function') throw new TypeError('callback');
      if (typeof event !== 'string') throw new TypeError('event');
      return bodies.track(event, callback);
    },

  dual() {
    const promised = this.promise();
    return function (user, callback) {
      if (typeof callback !== 'function') return promised(...arguments);
      if (arguments.length !== 2) throw new TypeError('arity');
      return void promised(user).then((result) => callback(null, result), callback);
    };
  },

  union: () =>
    function (value) {
      if (arguments.length !== 1) throw new TypeError('arity');
      if (typeof value === 'string') return bodies.textSize(value);
      if (Array.isArray(value)) return bodies.listSize(value);
      throw new TypeError('value');
    },

  unionCheck: () =>
    function (value) {
      if (arguments.length !== 1) throw new TypeError('arity');
      if (isName(value)) return bodies.textSize(value);
      if (Array.isArray(value)) return bodies.listSize(value);
      throw new TypeError('value');
    },

  matchCheck: () =>
    function (text, list) {
      if (arguments.length > 2) throw new TypeError('arity');
      if (arguments.length === 1 && !isName(text)) [text, list] = [undefined, text];
      if (text !== undefined && !isName(text)) throw new TypeError('text');
      if (list !== undefined && !Array.isArray(list)) throw new TypeError('list');
      return bodies.eitherSize(text, list);
    },

  many: () =>
    function (...values) {
      for (let index = 0; index < values.length; index++) {
        if (!Number.isInteger(values[index])) throw new TypeError('value');
      }
      return bodies.blpop(...values);
    },

  construct: () =>
    class extends bodies.Point {
      constructor(x, y) {
        if (arguments.length !== 2) throw new TypeError('arity');
        if (!Number.isFinite(x)) throw new TypeError('x');
        if (!Number.isFinite(y)) throw new TypeError('y');
        super(x, y);
      }
    },

  signature: checkedApply,
  closure: checkedApply,

  yields: () =>
    function* (to) {
      for (const number of bodies.count(to)) {
        if (!Number.isInteger(number)) throw new TypeError('item');
        yield number;
      }
    },

  shorthand: () =>
    function (url, given = {}) {
      if (arguments.length > 2) throw new TypeError('arity');
      if (typeof url !== 'string') throw new TypeError('url');
      const options = typeof given === 'string' ? { proxy: given, retries: 3 } : given;
      if (!isObject(options)) throw new TypeError('options');
      const filled = options.retries === undefined ? { retries: 3, ...options } : options;
      if (!Number.isInteger(filled.retries)) throw new TypeError('options.retries');
      if (filled.proxy !== undefined && typeof filled.proxy !== 'string') {
        throw new TypeError('options.proxy');
      }
      return retry(url, filled);
    },

  instance: () => CheckedAccount,
  invariant: () => users.map(() => new CheckedAccount()),

  disabled: () =>
    function (...values) {
      return score.apply(this, values);
    },
};
