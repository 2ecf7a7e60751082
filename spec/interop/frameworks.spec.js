const { sValidator } = require('@hono/standard-validator');
const { Client } = require('@modelcontextprotocol/client');
const { InMemoryTransport, McpServer } = require('@modelcontextprotocol/server');
const { initTRPC } = require('@trpc/server');
const { generateText } = require('ai');
const { MockLanguageModelV3 } = require('ai/test');
const { expect } = require('chai');
const fastify = require('fastify');
const { Hono } = require('hono');
const { instance } = require('qualify');
const { toJsonSchema, toStandardSchema, toTool } = require('qualify/interop');

const own = instance();
own.define('line', { type: 'object', properties: { sku: 'string', parts: 'line[]?' } });

const QUERY = {
  type: 'object',
  properties: { tags: 'string[]?', limit: { type: 'integer', maximum: 50, default: 10 } },
};
const GOOD = { lines: [{ sku: 'a' }], due: '2030-01-02T00:00:00.000Z' };
const BAD = { lines: [{ sku: 1 }], due: 'soon' };
const EMPTY = { ...GOOD, lines: [] };
const BUGGY = { ...GOOD, lines: [{ sku: 'bug' }] };

const price = own.create({ validate: ['integer'] }, (count) => count * 5);
let runs;

const tool = toTool(
  own.create(
    {
      type: 'async',
      description: 'Places an order.',
      parameterNames: ['lines', 'due'],
      validate: ['line[]', 'date'],
      pre: { 'an order has a line': (lines) => lines.length > 0 },
      returns: { type: 'object', properties: { total: 'integer', due: 'date' } },
    },
    function placeOrder(lines, due, callback) {
      runs++;
      setImmediate(callback, null, { total: price(lines[0].sku === 'bug' ? '1' : 1), due });
    },
  ),
);
const RESULT = { total: 5, due: GOOD.due };

const post = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const errorOf = (promise) =>
  promise.then(
    () => expect.fail('It did not reject'),
    (error) => error,
  );

describe('a signature in other software', () => {
  beforeEach(() => {
    runs = 0;
  });

  it('validates and serialises a route of Fastify', async () => {
    const json = (schema, io) => toJsonSchema(schema, { target: 'draft-07', io, instance: own });
    const app = fastify();
    const response = {
      200: json(
        { type: 'object', properties: { limit: 'integer', line: 'line', at: 'date' } },
        'output',
      ),
    };
    app.post(
      '/',
      { schema: { querystring: json(QUERY), body: json('line'), response } },
      ({ query, body }) => ({
        limit: query.limit,
        line: body,
        at: new Date(0),
      }),
    );
    const address = await app.listen({ host: '127.0.0.1', port: 0 });
    try {
      const line = { sku: 'a', parts: [{ sku: 'b' }] };
      const good = await fetch(`${address}/?limit=5`, post(line));
      expect(await good.json()).to.eql({ limit: 5, line, at: '1970-01-01T00:00:00.000Z' });
      const deep = await fetch(address, post({ sku: 'a', parts: [{}] }));
      expect((await deep.json()).message).to.equal(
        "body/parts/0 must have required property 'sku'",
      );
      expect((await fetch(`${address}/?limit=51`, post(line))).status).to.equal(400);
      expect((await fetch(address, { method: 'POST' })).status).to.equal(400);
    } finally {
      await app.close();
    }
  });

  describe('Hono', () => {
    const app = new Hono()
      .get('/', sValidator('query', toStandardSchema(QUERY, { coerce: true })), (c) =>
        c.json(c.req.valid('query')),
      )
      .post('/', sValidator('json', tool.inputSchema), async (c) =>
        c.json(await tool.execute(c.req.valid('json'))),
      )
      .onError((_, c) => c.text('Internal error', 500));

    it('reads a query string', async () => {
      expect(await (await app.request('/?limit=5&tags=a')).json()).to.eql({
        limit: 5,
        tags: ['a'],
      });
      expect(await (await app.request('/')).json()).to.eql({ limit: 10 });
      expect((await app.request('/?limit=')).status).to.equal(400);
    });

    it('serves a tool, and tells a bad request from a bug', async () => {
      const bad = await app.request('/', post(BAD));
      expect(bad.status).to.equal(400);
      expect((await bad.json()).error.map(({ property }) => property)).to.eql([
        'lines[0].sku',
        'due',
      ]);
      expect((await app.request('/', post(EMPTY))).status).to.equal(400);
      expect((await app.request('/', { method: 'POST' })).status).to.equal(400);
      expect(runs).to.equal(0);
      expect(await (await app.request('/', post(GOOD))).json()).to.eql(RESULT);
      expect((await app.request('/', post(BUGGY))).status).to.equal(500);
    });
  });

  describe('tRPC', () => {
    const { procedure, router } = initTRPC.create();
    const caller = router({
      list: procedure.input(toStandardSchema(QUERY)).query(({ input }) => input.limit),
      order: procedure
        .input(tool.inputSchema)
        .output(tool.outputSchema)
        .mutation(({ input }) => tool.execute(input)),
    }).createCaller({});

    it('fills defaults, and refuses a missing input', async () => {
      expect(await caller.list({})).to.equal(10);
      expect((await errorOf(caller.list())).code).to.equal('BAD_REQUEST');
    });

    it('serves a tool, and tells a bad request from a bug', async () => {
      expect((await errorOf(caller.order(BAD))).cause.issues).to.have.length(2);
      expect(await errorOf(caller.order(EMPTY))).to.include({
        code: 'BAD_REQUEST',
        message: 'an order has a line',
      });
      expect(runs).to.equal(0);
      expect(await caller.order(GOOD)).to.eql({ total: 5, due: new Date(GOOD.due) });
      expect((await errorOf(caller.order(BUGGY))).code).to.equal('INTERNAL_SERVER_ERROR');
    });
  });

  describe('an MCP server', () => {
    const client = new Client({ name: 'client', version: '1' });
    const call = (input) => client.callTool({ name: 'placeOrder', arguments: input });

    before(async () => {
      const server = new McpServer({ name: 'shop', version: '1' });
      const count = toTool(
        own.create({ name: 'count', parameterNames: [], returns: 'bigint' }, () => 7n),
      );
      for (const one of [tool, count]) server.registerTool(one.name, one, one.mcpHandler);
      const [near, far] = InMemoryTransport.createLinkedPair();
      await Promise.all([server.connect(far), client.connect(near)]);
    });
    after(() => client.close());

    it('lists the tool', async () => {
      const { tools } = await client.listTools();
      expect(tools[0]).to.deep.nested.include({
        name: 'placeOrder',
        description: 'Places an order.',
        'inputSchema.required': ['lines', 'due'],
        'outputSchema.properties.due': { type: 'string', format: 'date-time' },
      });
    });

    it('answers with a result that the client accepts, also one that is no object', async () => {
      expect((await call(GOOD)).structuredContent).to.eql(RESULT);
      expect((await client.callTool({ name: 'count' })).content).to.eql([
        { type: 'text', text: '7' },
      ]);
    });

    it('tells a bad request from a bug', async () => {
      const [bad, empty] = [await call(BAD), await call(EMPTY)];
      expect(bad.content[0].text).to.match(/lines\.0\.sku: must be a string.* due: must be a date/);
      expect(empty.content[0].text).to.include('an order has a line');
      expect([bad.isError, empty.isError, runs]).to.eql([true, true, 0]);
      expect(await call(BUGGY)).to.deep.include({
        isError: true,
        content: [
          {
            type: 'text',
            text: 'placeOrder failed with an internal error, and its input was valid',
          },
        ],
      });
    });
  });

  describe('the ai package', () => {
    async function askFor(input) {
      const model = new MockLanguageModelV3({
        doGenerate: {
          content: [
            {
              type: 'tool-call',
              toolCallId: '1',
              toolName: tool.name,
              input: JSON.stringify(input),
            },
          ],
          finishReason: { unified: 'tool-calls' },
          usage: { inputTokens: {}, outputTokens: {} },
          warnings: [],
        },
      });
      const { content } = await generateText({
        model,
        prompt: 'Order',
        tools: { [tool.name]: tool },
      });
      return { shown: model.doGenerateCalls[0].tools[0], outcome: content.at(-1) };
    }

    it('shows the tool to a model, and runs its call', async () => {
      const { shown, outcome } = await askFor(GOOD);
      expect(shown).to.deep.nested.include({
        description: 'Places an order.',
        'inputSchema.definitions.line.required': ['sku'],
      });
      expect(outcome.output).to.eql({ total: 5, due: new Date(GOOD.due) });
    });

    it('tells the model of every bad argument', async () => {
      const { outcome } = await askFor(BAD);
      expect([outcome.type, runs]).to.eql(['tool-error', 0]);
      expect(String(outcome.error)).to.include('lines[0].sku').and.include('must be a date');
    });
  });
});
