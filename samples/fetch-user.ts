// A promise API over HTTP. What the server sends is checked before the caller sees it.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { create, type QualifyError } from 'qualify';

const users: Record<string, object> = {
  '/1': { id: 1, email: 'first@example.com' },
  '/2': { id: 2 },
};
const server = createServer((request, response) =>
  response.end(JSON.stringify(users[request.url ?? ''])),
);

const getUser = create(
  {
    validate: [{ type: 'integer', minimum: 1, required: true }],
    returns: {
      type: 'object',
      required: ['id', 'email'],
      properties: { id: 'integer', email: { type: 'string', format: 'email' } },
    },
  },
  async function getUser(id) {
    const { port } = server.address() as AddressInfo;
    const response = await fetch(`http://127.0.0.1:${port}/${id}`);
    return JSON.parse(await response.text());
  },
);

async function main() {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // Values from outside the program have no types that the compiler could check.
  for (const id of JSON.parse('[1, "1", 2]')) {
    await getUser(id).then(
      (user) => console.log(`user ${user.id} is ${user.email}`),
      (error: QualifyError) => console.log(`${error.message} [blame: ${error.blame}]`),
    );
  }
  server.close();
}

main();
