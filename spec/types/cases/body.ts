import { expectTypeOf } from 'expect-type';
import { create, type Options, optional, required, type Schema } from 'qualify';

interface User {
  id: number;
  readonly tags: readonly string[];
}

// Which slots may be undefined
create(
  {
    validate: [
      'string',
      { type: 'string' },
      { type: 'string', required: true },
      required({ type: 'string' }),
      { type: 'string', default: 'a' },
      optional(URL),
      { anyOf: ['string', { type: 'object', required: ['id'] }] },
      { $ref: '#/$defs/size', $defs: { size: { type: 'number', default: 1 } } },
      undefined,
    ],
  },
  (named, json, marked, wrapped, filled, url, either, behind, unchecked, further) => {
    expectTypeOf([named, marked, wrapped, filled]).toEqualTypeOf<string[]>();
    expectTypeOf(json).toEqualTypeOf<string | undefined>();
    expectTypeOf(url).toEqualTypeOf<URL | undefined>();
    expectTypeOf(either).toEqualTypeOf<string | { id: unknown }>();
    expectTypeOf(behind).toEqualTypeOf<number>();
    expectTypeOf(unchecked).toBeUnknown();
    expectTypeOf(further).toBeUnknown();
  },
);

create({ validate: [{ extends: { required: ['id'] } }] }, (child) => child.id);

// Deeper defaults are filled under a slot's own default, or under deepDefaults.
const properties = { retries: { type: 'integer', default: 3 } } as const;
const bag = create({ validate: [{ type: 'object', default: {}, properties }] }, (options) => {
  expectTypeOf(options).toEqualTypeOf<{ retries: number }>();
});
expectTypeOf(bag).parameters.toEqualTypeOf<[options?: { retries?: number }]>();
create({ validate: [{ type: 'object', properties }] }, (patch) => {
  expectTypeOf(patch).toEqualTypeOf<{ retries?: number } | undefined>();
});
const deep = create(
  { deepDefaults: true, validate: [{ type: 'object', required: ['retries'], properties }] },
  (record: { retries: number }) => record.retries,
);
expectTypeOf(deep).parameters.toEqualTypeOf<[record: { retries?: number }]>();

// A predicate with no annotation leaves its neighbours their types.
create(
  {
    validate: [
      'string',
      (count) => count > 0,
      { properties: { even: (value) => value % 2 === 0 } },
    ],
    pre: (text) => text.length > 0,
    returns: (value) => typeof value === 'string',
  },
  (text, count, record) => {
    expectTypeOf(text).toEqualTypeOf<string>();
    expectTypeOf(count).toBeUnknown();
    expectTypeOf(record).toEqualTypeOf<{ even: unknown } | undefined>();
    return text;
  },
);

// So does one that returns a promise, at any depth.
const register = create(
  {
    type: 'promise',
    validate: [
      {
        required: ['id'],
        properties: {
          id: 'integer',
          name: { allOf: ['string', async (name) => name !== 'root'], required: true },
          tags: { items: (tag) => Promise.resolve(tag !== '') },
        },
      },
      'number',
    ],
  },
  (account, count) => account.name.repeat(count + account.id),
);
expectTypeOf(register).toEqualTypeOf<
  (
    account: { id: number; name: string; tags?: readonly unknown[] },
    count: number,
  ) => Promise<string>
>();

// A narrower annotation is kept, and a wider one gives way to the schema.
const narrow = create(
  { validate: ['object', 'array', { type: 'string' }, (count) => count > 0, 'number'] },
  (user: User, others: readonly User[], mode: 'a' | 'b', count: number, wide: unknown) => user,
);
expectTypeOf(narrow).toEqualTypeOf<
  (user: User, others: readonly User[], mode: 'a' | 'b', count: number, wide: number) => User
>();
const mixed = create(
  { validate: [{ required: ['id'], properties: { id: 'integer', tags: 'string[]' } }, 'string'] },
  (user: User, note) => note,
);
expectTypeOf(mixed).toEqualTypeOf<(user: User, note: string) => string>();
const flags = create({ validate: ['object'] }, (given: { verbose?: boolean }) => {});
expectTypeOf(flags).parameters.toEqualTypeOf<[{ verbose?: boolean }]>();
const defaulted = create({ validate: ['string', 'number?'] }, (text, times = 2) =>
  text.repeat(times),
);
expectTypeOf(defaulted).toEqualTypeOf<(text: string, times?: number) => string>();
// @ts-expect-error The annotation contradicts the schema.
create({ validate: ['string'] }, (text: number) => text);
// @ts-expect-error So does that of a property.
create({ validate: [{ properties: { id: 'string' } }] }, (user: User) => user);
// @ts-expect-error So does that of a rest parameter.
create({ rest: 'string' }, (...counts: number[]) => counts);

// Type parameters, overloads and properties stay where the schemas change nothing.
const first = create({ validate: ['array'] }, <Item>(items: Item[]) => items[0]);
expectTypeOf(first(['a'])).toEqualTypeOf<string>();
declare function double(value: string): string;
declare function double(value: number): number;
expectTypeOf(create({ pre: (value) => value !== '' }, double)).toEqualTypeOf(double);
const counted = Object.assign((value: unknown) => value, { calls: 0 });
expectTypeOf(create({ validate: ['string'] }, counted).calls).toEqualTypeOf<number>();

// Results
declare const user: User;
expectTypeOf(create({ returns: 'object' }, () => user)).returns.toEqualTypeOf<User>();
expectTypeOf(create({ returns: 'number' }, () => JSON.parse('1'))).returns.toEqualTypeOf<number>();
expectTypeOf(create({ returns: 'number' }, (): unknown => 1)).returns.toEqualTypeOf<number>();
expectTypeOf(create({ returns: 'string[]' }, () => [])).returns.toEqualTypeOf<string[]>();
expectTypeOf(create({ returns: 'boolean' }, () => true)).returns.toEqualTypeOf<boolean>();
expectTypeOf(
  create({ returns: { enum: ['a', 'b'] } }, () => (user.id ? 'a' : 'b')),
).returns.toEqualTypeOf<'a' | 'b'>();
expectTypeOf(
  create({ returns: { properties: { id: 'number', note: 'string?' } } }, () => ({ id: 1 })),
).returns.toEqualTypeOf<{ id: number; note?: string }>();
const letters = { enum: ['a', 'b'] } as const;
create({ returns: letters }, () => 'a');
create({ returns: letters }, async () => 'a');
create({ type: 'dual', validate: ['string'], returns: letters }, async (text) => 'a');
create({ returns: { properties: { letter: letters } } }, () => ({ letter: 'a' }));
create({ returns: { properties: { letter: letters } } }, async () => ({ letter: 'a' }));
create({ returns: letters }, () => Promise.resolve('a'));
create({ yields: letters }, function* () {
  yield 'a';
});
create({ yields: letters }, async function* () {
  yield 'a';
});
create({ returns: { items: ['string', 'number'], minItems: 2 } }, () => ['a', 1]);
create({ returns: { items: ['string', 'number'], minItems: 2 } }, async () => ['a', 1]);
create({ yields: { properties: { letter: letters } } }, function* () {
  yield { letter: 'a' };
});
create({ yields: { properties: { letter: letters } } }, async function* () {
  yield { letter: 'a' };
});
create({ returns: 'string[]' }, () => ['a'] as const);
// @ts-expect-error The letter is not listed.
create({ returns: letters }, async () => 'c');
create({ returns: { type: 'string', required: false } }, () => undefined);
// @ts-expect-error The result contradicts `returns`.
create({ returns: 'number' }, () => 'one');
// @ts-expect-error A result is required.
create({ validate: ['string'], returns: { type: 'string' } }, (text) => {});
// @ts-expect-error So is its property.
create({ returns: { type: 'object', required: ['port'] } }, () => ({ host: 'a' }));
// @ts-expect-error The resolved value contradicts `returns`.
create({ returns: 'number' }, async () => 'one');
// @ts-expect-error A basic call does not await.
create({ type: 'basic', returns: 'number' }, async () => 1);
// @ts-expect-error Nor does it where a promise would pass the schema.
create({ type: 'basic', returns: 'object' }, async () => ({}));
// @ts-expect-error Nor for a predicate.
create({ type: 'basic', returns: (value) => value > 0 }, () => Promise.resolve(1));
// @ts-expect-error Nor for `post`.
create({ type: 'basic', post: (result) => result !== 0 }, async () => 1);
// @ts-expect-error Nor for conditions that have messages.
create({ type: 'basic', post: { 'is not zero': (result) => result !== 0 } }, async () => 1);
create({ type: 'basic', validate: ['string'], pre: (text) => text !== '' }, async (text) => 1);
create({ type: 'basic', returns: Promise, post: (result) => result !== undefined }, async () => 1);
create({ type: 'basic', returns: { anyOf: ['number', Promise] } }, async () => 1);
create({ type: 'basic', returns: 'object', post: () => true }, () => JSON.parse('{}'));

// The callback
create({ type: 'async', validate: ['string'], returns: 'number' }, (path, callback) => {
  callback(null, 1);
  callback('any error');
  // @ts-expect-error The value contradicts `returns`.
  callback(null, 'one');
});
create({ type: 'async', returns: { type: 'object', required: ['port'] } }, (callback) => {
  callback(null, { port: 80, host: 'localhost' });
});
create({ type: 'async', asyncValidate: [Error, 'number', 'string'] }, (callback) => {
  callback(null, 1, 'a');
  // @ts-expect-error The second value contradicts `asyncValidate`.
  callback(null, 1, 2);
});
create({ type: 'async', validate: ['string', 'function?'] }, (path, callback) => {
  // @ts-expect-error An optional callback may be missing.
  callback(null);
  callback?.(null, 1, 2);
});
create(
  { type: 'async', returns: 'number' },
  // @ts-expect-error The annotation contradicts `returns`.
  (callback: (error: Error | null, text: string) => void) => {},
);

// Options whose types were lost leave the body's own.
declare const anyOptions: Options;
declare const anySchema: Schema;
expectTypeOf(create(anyOptions, double)).toEqualTypeOf(double);
expectTypeOf(
  create({ validate: [anySchema], returns: anySchema }, (id: number) => id),
).toEqualTypeOf<(id: number) => number>();
create({ validate: [JSON.parse('{}')], returns: JSON.parse('{}') }, (value) => {
  expectTypeOf(value).toBeUnknown();
});
export function checked<F extends (...args: never[]) => unknown>(body: F): F {
  return create(anyOptions, body);
}
expectTypeOf<Parameters<typeof create>['length']>().toEqualTypeOf<1>();
export const wraps = [create({ validate: ['string'] }), create({ validate: ['number'] })];
const shared = { type: 'promise', validate: ['string'] } as const satisfies Options;
expectTypeOf(create(shared, (text) => text)).toEqualTypeOf<(text: string) => Promise<string>>();
// @ts-expect-error A body is a function.
create({}, 'body');

// Unions in every position, which the spec of hovers reads too.
export const pick = create(
  {
    validate: [{ enum: ['a', 'b'] }, { type: 'object', additionalProperties: 'string|number' }],
    context: 'string|number',
    returns: { anyOf: ['string', 'null'] },
    post: (result, args) => result !== args[0],
  },
  (letter, table) => JSON.parse(letter ?? 'null'),
);
export const send = create(
  { type: 'async', returns: { enum: [1, 2] }, asyncValidate: [Error, 'number', 'string|null'] },
  (callback) => {},
);
