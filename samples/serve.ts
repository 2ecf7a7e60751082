// One wrapped function, served as an HTTP route and as an MCP tool.
import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { create } from 'qualify';
import { toTool } from 'qualify/interop';

const CITIES = ['Lima', 'Lisbon', 'London', 'Oslo'];

const findCities = create(
  {
    type: 'async',
    description: 'Finds the cities whose names start with some letters.',
    parameterNames: ['prefix', 'limit'],
    validate: ['string', { type: 'integer', minimum: 1, default: 10 }],
    returns: 'string[]',
  },
  function findCities(prefix, limit, callback) {
    callback(null, CITIES.filter((city) => city.startsWith(prefix)).slice(0, limit));
  },
);

// A query string holds only strings, so the route reads `limit=2` as a number.
const route = toTool(findCities, { coerce: true });
const app = new Hono().get('/cities', sValidator('query', route.inputSchema), async (c) =>
  c.json(await route.execute(c.req.valid('query'))),
);

const tool = toTool(findCities);
const server = new McpServer({ name: 'atlas', version: '1.0.0' });
server.registerTool(tool.name, tool, tool.mcpHandler);

// Both clients stay in this process. `serve(app)` and a stdio transport would take their places.
async function main(): Promise<void> {
  for (const query of ['prefix=L&limit=2', 'limit=none']) {
    const response = await app.request(`/cities?${query}`);
    console.log(`GET ?${query}:`, response.status, await response.text());
  }

  const client = new Client({ name: 'reader', version: '1.0.0' });
  const [near, far] = InMemoryTransport.createLinkedPair();
  await Promise.all([server.connect(far), client.connect(near)]);
  for (const input of [{ prefix: 'O' }, { limit: 0 }]) {
    const { content } = await client.callTool({ name: 'findCities', arguments: input });
    for (const part of content) if (part.type === 'text') console.log(`MCP: ${part.text}`);
  }
  await client.close();
}

void main();
