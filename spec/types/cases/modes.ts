import { expectTypeOf } from 'expect-type';
import { read, readFile } from 'node:fs';
import { promisify } from 'node:util';
import { create } from 'qualify';

const done = () => {};

// async
const readConfig = create(
  {
    type: 'async',
    max: 3,
    validate: [
      'string',
      { type: 'object', default: {}, properties: { retries: { type: 'integer', default: 3 } } },
    ],
    returns: { type: 'object', properties: { port: 'integer' } },
  },
  (path, options, callback) => callback(null, { port: options.retries }),
);
readConfig('app.json', (error, config) => {
  expectTypeOf(error).toEqualTypeOf<Error | null>();
  expectTypeOf(config).toEqualTypeOf<{ port: number }>();
});
expectTypeOf(readConfig('app.json', { retries: 5 }, done)).toBeVoid();
readConfig('app.json', undefined, done);
// @ts-expect-error The callback is missing.
readConfig('app.json', {});
// @ts-expect-error The path is missing.
readConfig(done);
// @ts-expect-error `retries` is an integer.
readConfig('app.json', { retries: '5' }, done);
// @ts-expect-error The callback comes last.
readConfig('app.json', done, {});

// An unchecked slot before the callback leaves the callback its types.
const unchecked = create(
  { type: 'async', max: 3, validate: ['string'], returns: 'date' },
  (path, options, callback) => {
    expectTypeOf(options).toBeUnknown();
    callback(null, new Date());
  },
);
unchecked('a', (error, date) => expectTypeOf(date).toEqualTypeOf<Date>());

// `validate` may describe the callback.
const described = create(
  { type: 'async', validate: ['string', Function], returns: 'date' },
  (path, done) => done(null, new Date()),
);
described('a', (error, date) => expectTypeOf(date).toEqualTypeOf<Date>());

// An annotated body may be longer than `validate`, and keeps its callback's types.
const longer = create(
  { type: 'async', validate: ['string'], returns: 'object' },
  (path: string, depth: number | undefined, callback: (error: string | null, url?: URL) => void) =>
    1,
);
const started = longer('a', (error, url) => {
  expectTypeOf(error).toEqualTypeOf<string | Error | null>();
  expectTypeOf(url).toEqualTypeOf<URL>();
});
expectTypeOf(started).toEqualTypeOf<number | undefined>();
longer('a', 1, done);
// @ts-expect-error The depth is a number.
longer('a', '1', done);

const several = create(
  { type: 'async', asyncValidate: [Error, 'number', { type: 'string' }] },
  (callback) => {},
);
several((error, count, text) => {
  expectTypeOf(count).toEqualTypeOf<number>();
  expectTypeOf(text).toEqualTypeOf<string | undefined>();
});

// With an optional callback, a call without one is basic.
const either = create(
  { type: 'async', validate: ['string', 'function?'], returns: 'number' },
  (text, callback) => {
    callback?.(null, text.length);
    return text.length;
  },
);
expectTypeOf(either('a')).toEqualTypeOf<number>();
either('a', (error, size) => expectTypeOf(size).toEqualTypeOf<number>());

// util.promisify
expectTypeOf(promisify(readConfig)).toEqualTypeOf<
  (path: string, options?: { retries?: number }) => Promise<{ port: number }>
>();
expectTypeOf(promisify(create({ type: 'async', validate: ['integer'] }, read))).toEqualTypeOf(
  promisify(read),
);
expectTypeOf(
  create({ type: 'async', max: 3, validate: ['string', 'object?'] }, readFile),
).toEqualTypeOf(readFile);

// promise
expectTypeOf(create({ validate: ['string'] }, async (text) => text.length)).toEqualTypeOf<
  (text: string) => Promise<number>
>();
expectTypeOf(
  create({ type: 'promise', validate: ['string'] }, (text) => text.length),
).toEqualTypeOf<(text: string) => Promise<number>>();
expectTypeOf(create({ returns: 'date' }, async (): Promise<unknown> => 1)).returns.toEqualTypeOf<
  Promise<Date>
>();
expectTypeOf(
  create({ returns: 'date' }, async () => JSON.parse('')),
).returns.resolves.toEqualTypeOf<Date>();
expectTypeOf(create({ returns: Promise }, () => Promise.resolve(1))).returns.toEqualTypeOf<
  Promise<number>
>();

// dual
const lookUp = create(
  { type: 'dual', validate: ['string', 'object?'] },
  async (name, options) => name.length,
);
expectTypeOf(lookUp('a')).toEqualTypeOf<Promise<number>>();
expectTypeOf(lookUp('a', {})).toEqualTypeOf<Promise<number>>();
expectTypeOf(lookUp('a', (error, size) => expectTypeOf(size).toEqualTypeOf<number>())).toBeVoid();
expectTypeOf(lookUp('a', {}, done)).toBeVoid();
// @ts-expect-error The name is missing.
lookUp(done);
const run = create({ type: 'dual', validate: ['string', 'function?'] }, (name, task) => 1);
// A function in a function's slot is an argument.
expectTypeOf(run('a', done)).toEqualTypeOf<Promise<number>>();
expectTypeOf(run('a', done, done)).toBeVoid();
