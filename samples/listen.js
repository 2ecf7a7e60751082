// Three optional arguments before a callback, told apart by their types.
const net = require('node:net');
const { promisify } = require('node:util');
const qualify = require('qualify');

const listen = qualify.create(
  {
    type: 'async',
    defaults: 'match',
    validate: [
      { type: 'integer', minimum: 0, maximum: 65535, default: 0 },
      { type: 'string', default: '127.0.0.1' },
      { type: 'integer', minimum: 1, default: 511 },
    ],
    returns: net.Server,
  },
  function listen(port, host, backlog, callback) {
    console.log(`port ${port}, host ${host}, backlog ${backlog}`);
    const server = net.createServer().once('error', callback);
    server.listen(port, host, backlog, () => callback(null, server));
  },
);

async function main() {
  for (const values of [[], [0, 16], ['127.0.0.1', 32], [0, true]]) {
    await promisify(listen)(...values).then(
      (server) => server.close(),
      (error) => console.log(error.message),
    );
  }
}

main();
