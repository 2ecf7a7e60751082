// The functions that every contender wraps.

const score = (user) => user.id + user.tags.length;

class Account {
  balance = 0;
  limit = 1000;
  set(amount) {
    this.balance = amount;
    return this.limit - amount;
  }
}

class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
}

module.exports = {
  Account,
  Point,
  add: (a, b) => a + b,
  score,
  scoreLater: async (user) => score(user),
  scoreBack: (user, callback) => callback(null, score(user)),
  rootValue: (tree) => tree.value,
  send: (url, headers, data) => url.length + data.length + (headers ? 1 : 0),
  listen: (port, host, backlog, callback) =>
    callback(null, (port ?? 0) + (host?.length ?? 0) + (backlog ?? 0)),
  track: (event, callback) => {
    callback?.(null, event.length);
    return event.length;
  },
  textSize: (text) => text.length,
  listSize: (list) => list.length,
  eitherSize: (text, list) => (text ?? list).length,
  apply: (number, change) => change(number),
  blpop: (...values) => values.length + values[values.length - 1],
  *count(to) {
    for (let number = 0; number < to; number++) yield number;
  },
  retry: (url, options) => url.length + options.retries,
};
