// A promise API over HTTP. What the server sends is checked before the caller sees it.
const { once } = require('node:events');
const http = require('node:http');
const qualify = require('qualify');

const users = { '/1': { id: 1, email: 'first@example.com' }, '/2': { id: 2 } };
const server = http.createServer((request, response) =>
  response.end(JSON.stringify(users[request.url])),
);

const getUser = qualify.create(
  {
    validate: [{ type: 'integer', minimum: 1, required: true }],
    returns: {
      type: 'object',
      required: ['id', 'email'],
      properties: { id: 'integer', email: { type: 'string', format: 'email' } },
    },
  },
  async function getUser(id) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${id}`);
    return response.json();
  },
);

async function main() {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  for (const id of [1, '1', 2]) {
    await getUser(id).then(
      (user) => console.log(`user ${user.id} is ${user.email}`),
      (error) => console.log(`${error.message} [blame: ${error.blame}]`),
    );
  }
  server.close();
}

main();
