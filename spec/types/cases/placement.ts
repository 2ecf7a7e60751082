import { expectTypeOf } from 'expect-type';
import { create } from 'qualify';

const done = () => {};

// left
const left = create({ validate: ['string', 'number?', 'boolean?'] }, (text, count, flag) => {});
expectTypeOf(left).toEqualTypeOf<(text: string, count?: number, flag?: boolean) => void>();
const gap = create({ validate: ['number?', 'string'] }, (count, text) => {});
expectTypeOf(gap).parameters.toEqualTypeOf<[number | undefined, string]>();
const short = create({ validate: ['string', 'number'] }, (text) => {});
expectTypeOf(short).parameters.toEqualTypeOf<[string, number]>();

// An object that lists no properties takes any more, and any interface.
interface Server {
  port: number;
  host: string;
}
declare const server: Server;
const open = create({ validate: [{ type: 'object', required: ['port'] }] }, (given) => given.port);
open({ port: 80, host: 'localhost' });
open(server);
// @ts-expect-error The port is required.
open({ host: 'localhost' });

// min, max and length
const least = create({ min: 2, validate: ['number?', 'number?', 'number?'] }, (a, b, c) => {});
expectTypeOf(least).parameters.toEqualTypeOf<[number | undefined, number | undefined, number?]>();
const most = create({ max: 1 }, (a: number, b?: number) => {});
expectTypeOf(most).parameters.toEqualTypeOf<[number]>();
const exact = create({ length: 2 }, (a, b) => {});
expectTypeOf(exact).parameters.toEqualTypeOf<[unknown, unknown]>();

// rest
const sum = create({ validate: ['string'], rest: 'number' }, (label, ...counts) => counts);
expectTypeOf(sum).toEqualTypeOf<(label: string, ...counts: number[]) => number[]>();
const some = create({ min: 1, rest: 'number' }, (...counts) => counts);
expectTypeOf(some).parameters.toEqualTypeOf<[number, ...number[]]>();
const few = create({ max: 2, rest: 'number' }, (...counts) => counts);
few();
few(1, 2);
// @ts-expect-error There are too many.
few(1, 2, 3);
const each = create(
  { type: 'async', validate: ['string'], rest: 'number' },
  (label, ...more) => {},
);
each('a', done);
each('a', 1, 2, (error) => expectTypeOf(error).toEqualTypeOf<Error | null>());
// @ts-expect-error The callback is missing.
each('a', 1, 2);

// args
const listed = create(
  {
    args: {
      type: 'array',
      minItems: 1,
      prefixItems: [{ type: 'string' }, { type: 'number', default: 1 }],
    },
  },
  (text, count) => count,
);
expectTypeOf(listed).toEqualTypeOf<(text: string, count?: number) => number | undefined>();
expectTypeOf(
  create({ args: { type: 'array', items: 'date' } }, (...dates) => {}),
).parameters.toEqualTypeOf<Date[]>();

// nullAsMissing
const lenient = create(
  { nullAsMissing: true, validate: ['string', 'number?'] },
  (text, count) => count,
);
expectTypeOf(lenient).toEqualTypeOf<(text: string, count?: number | null) => number | undefined>();

// right
const request = create(
  { defaults: 'right', validate: ['string', 'object?', 'number?'] },
  (url, headers, data) => {},
);
request('u');
request('u', 1);
request('u', {}, 1);
// @ts-expect-error A lone spare argument goes to the last slot.
request('u', {});
// @ts-expect-error The required slot gets nothing.
request();
const range = create(
  { defaults: 'right', min: 2, validate: ['boolean?', 'string?', 'number?'] },
  (a, b, c) => {},
);
range('a', 1);
// @ts-expect-error There are fewer than `min`.
range(1);
const annotated = create({ defaults: 'right' }, (from: string | undefined, to: number) => {});
annotated(1);
// @ts-expect-error The body's annotation needs the last slot filled.
annotated();

// match
const listen = create(
  { type: 'async', defaults: 'match', validate: ['integer', 'string?', 'integer?'] },
  (port, host, backlog, callback) => {},
);
listen(80, done);
listen(80, 'localhost', done);
listen(80, 511, done);
listen(80, undefined, 511, done);
listen(80, 'localhost', 511, (error) => expectTypeOf(error).toEqualTypeOf<Error | null>());
// @ts-expect-error Arguments keep their order.
listen(80, 511, 'localhost', done);
// @ts-expect-error The port is required.
listen('localhost', done);

// Past five optional slots the types say only what each argument may be.
const many = create(
  { defaults: 'match', validate: ['string?', 'number?', 'date?', 'regexp?', 'bigint?', 'symbol?'] },
  (a, b, c, d, e, f) => {},
);
many(1, /a/);
// @ts-expect-error No slot takes a boolean.
many(true);

// none
const random = create(
  { type: 'async', defaults: 'none', validate: ['integer', 'integer?'] },
  (...args: unknown[]) => {},
);
random(1, done);
random(1, 2, done);
// @ts-expect-error The first argument is an integer.
random('1', done);
