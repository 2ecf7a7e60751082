// The functions that every contender wraps.

const score = (user) => user.id + user.tags.length;

module.exports = {
  add: (a, b) => a + b,
  score,
  scoreLater: async (user) => score(user),
  scoreBack: (user, callback) => callback(null, score(user)),
  send: (url, headers, data) => url.length + data.length + (headers ? 1 : 0),
  listen: (port, host, backlog, callback) =>
    callback(null, (port ?? 0) + (host?.length ?? 0) + (backlog ?? 0)),
  retry: (url, options) => url.length + options.retries,
};
