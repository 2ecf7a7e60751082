// Three optional arguments before a callback, told apart by their types.
import { createServer, Server } from 'node:net';
import { create } from 'qualify';

const listen = create(
  {
    type: 'async',
    promisify: true,
    defaults: 'match',
    validate: [
      { type: 'integer', minimum: 0, maximum: 65535, default: 0 },
      { type: 'string', default: '127.0.0.1' },
      { type: 'integer', minimum: 1, default: 511 },
    ],
    returns: Server,
  },
  function listen(port, host, backlog, callback) {
    console.log(`port ${port}, host ${host}, backlog ${backlog}`);
    const server = createServer().once('error', callback);
    server.listen(port, host, backlog, () => callback(null, server));
  },
);

async function main() {
  (await listen()).close();
  (await listen(0, 16)).close();
  (await listen('127.0.0.1', 32)).close();
  // @ts-expect-error The editor shows the bad call, and the wrapper refuses it all the same.
  listen(0, true, (error: Error) => console.log(error.message));
}

main();
