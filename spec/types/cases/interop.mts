import { sValidator } from '@hono/standard-validator';
import { McpServer } from '@modelcontextprotocol/server';
import { initTRPC } from '@trpc/server';
import { type InferToolInput, type InferToolOutput, tool as aiTool, type ToolSet } from 'ai';
import { expectTypeOf } from 'expect-type';
import { Hono } from 'hono';
import { create, instance, is, optional, parse, schema } from 'qualify';
import { toJsonSchema, toStandardSchema, toTool } from 'qualify/interop';
import { z } from 'zod';

const query = schema({
  type: 'object',
  properties: { tags: 'string[]?', limit: { type: 'integer', default: 10 } },
});
interface Query {
  tags?: string[] | undefined;
  limit: number;
}
const length = z.string().transform((text) => text.length);

// is and parse
declare const value: unknown;
declare const either: string | number;
if (is(value, 'string[]')) expectTypeOf(value).toEqualTypeOf<string[]>();
if (is(value, { type: 'string' })) expectTypeOf(value).toEqualTypeOf<string>();
if (is(value, optional(URL))) expectTypeOf(value).toEqualTypeOf<URL | undefined>();
if (is(value, length)) expectTypeOf(value).toEqualTypeOf<string>();
if (is(value, query)) expectTypeOf(value.limit).toEqualTypeOf<number | undefined>();
if (is(either, 'string')) expectTypeOf(either).toEqualTypeOf<string>();
expectTypeOf(parse(value, query, { coerce: true })).toEqualTypeOf<Query>();
expectTypeOf(parse(value, length)).toEqualTypeOf<number>();
expectTypeOf(parse(value, { type: 'string', required: false })).toEqualTypeOf<string | undefined>();
// @ts-expect-error -- no such keyword
parse(value, { typ: 'string' });
// @ts-expect-error -- no such option
parse(value, query, { coerse: true });

// Options
toJsonSchema({ type: 'string', unit: 'cm' }, { instance: instance({ strictSchema: false }) });
// @ts-expect-error -- no such keyword
toJsonSchema({ type: 'string', unit: 'cm' });
// @ts-expect-error -- no such target
toJsonSchema(query, { target: 'draft-04' });

// A tool's input and result, in each mode and placement
const forecast = create(
  {
    type: 'async',
    parameterNames: ['city', 'from', 'days'],
    validate: ['string', 'date?', { type: 'integer', default: 1 }],
    returns: 'number[]',
  },
  function forecast(city, from, days, callback) {
    callback(null, [city.length, days]);
  },
);
const tool = toTool(forecast);
interface ForecastRequest {
  city: string;
  from?: Date | string | undefined;
  days?: number | undefined;
}
expectTypeOf(tool.execute).toEqualTypeOf<(input: ForecastRequest) => Promise<number[]>>();
forecast('Oslo', (error, degrees) => expectTypeOf(degrees).toEqualTypeOf<number[]>());
void toTool(forecast, { coerce: true }).execute({ city: 'Oslo', days: '2' });
// @ts-expect-error -- without coerce, a string is no number
void tool.execute({ city: 'Oslo', days: '2' });

const right = create(
  { type: 'dual', defaults: 'right', parameterNames: ['a', 'b'], validate: ['string?', length] },
  async (a, b) => b,
);
expectTypeOf(toTool(right).execute).toEqualTypeOf<
  (input: { a?: string | undefined; b: string }) => Promise<number>
>();

const pop = create(
  { parameterNames: ['keys', 'timeout'], rest: 'string', last: ['integer'] },
  (...values) => values.length,
);
expectTypeOf(toTool(pop).execute).toEqualTypeOf<
  (input: { keys?: readonly string[] | undefined; timeout: number }) => Promise<number>
>();

const count = create({ parameterNames: ['to'], validate: ['integer'] })(function* (to) {
  yield to;
});
expectTypeOf(toTool(count).execute).toEqualTypeOf<(input: { to: number }) => Promise<number[]>>();

const find = create(
  { validate: [{ properties: { id: 'integer' }, required: true }] },
  ({ id }) => id,
);
expectTypeOf(toTool(find).execute).toEqualTypeOf<(input: { id: number }) => Promise<number>>();

// The frameworks' handlers
new Hono()
  .get('/', sValidator('query', toStandardSchema(query, { coerce: true })), (c) => {
    expectTypeOf(c.req.valid('query')).toEqualTypeOf<Query>();
    return c.text('');
  })
  .post('/', sValidator('json', tool.inputSchema), async (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<ForecastRequest>();
    return c.json(await tool.execute(c.req.valid('json')));
  });

const { procedure, router } = initTRPC.create();
const caller = router({
  list: procedure.input(toStandardSchema(query)).query(({ input }) => input),
  forecast: procedure
    .input(tool.inputSchema)
    .output(tool.outputSchema!)
    .query(({ input }) => tool.execute(input)),
}).createCaller({});
expectTypeOf(await caller.list({})).toEqualTypeOf<Query>();
expectTypeOf(await caller.forecast({ city: 'Oslo' })).toEqualTypeOf<number[]>();
// @ts-expect-error -- the city is missing
await caller.forecast({});

const server = new McpServer({ name: 'weather', version: '1' });
server.registerTool(tool.name, tool, tool.mcpHandler);
server.registerTool('list', { inputSchema: toStandardSchema(query) }, (input) => {
  expectTypeOf(input).toEqualTypeOf<Query>();
  return { content: [] };
});

export const tools = { forecast: tool, again: aiTool(tool) } satisfies ToolSet;
expectTypeOf<InferToolInput<typeof tools.again>>().toEqualTypeOf<ForecastRequest>();
expectTypeOf<InferToolOutput<typeof tools.again>>().toEqualTypeOf<number[]>();
