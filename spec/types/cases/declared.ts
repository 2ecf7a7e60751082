// Wrappers that are declared with a type, as `isolatedDeclarations` demands.
import { expectTypeOf } from 'expect-type';
import { create, type Options } from 'qualify';

interface User {
  id: number;
}
interface ReadOptions {
  limit?: number;
}
type Answer<Value> = (error: Error | null, value: Value) => void;

const limited = {
  type: 'object',
  default: {},
  properties: { limit: { type: 'integer', default: 10 } },
} as const;
const once = { type: 'integer', default: 1 } as const;

// The schemas still type the body.
export const read: (path: string, options?: ReadOptions) => string[] = create(
  { validate: ['string', limited], returns: 'string[]' },
  (path, options) => {
    expectTypeOf(path).toEqualTypeOf<string>();
    expectTypeOf(options).toEqualTypeOf<{ limit: number }>();
    return [path];
  },
);
export const shorter: (text: string) => string = create(
  { validate: ['string', once] },
  (text, times) => text.repeat(times),
);
export const later: (text: string, times?: number) => string = create({
  validate: ['string', once],
})((text, times) => text.repeat(times));
export const lazy: <Item extends User>(items: Item[]) => Item = create({ validate: ['array'] })(
  (items) => items[0],
);
export const load: (path: string, callback: Answer<number>) => void = create(
  { type: 'async', validate: ['string', limited], returns: 'number' },
  (path, options, callback) => (path ? callback(null, options.limit) : callback('no path')),
);
export const api: { size?: (text: string) => Promise<number> } = {
  size: create({ type: 'promise', validate: ['string'] }, (text) => text.length),
};

// Where the declared type says more than the schemas, the body gets that.
export const idOf: (user: User) => number = create({ validate: ['object'] }, (user) => user.id);
export const unchecked: (user: User) => number = create({}, (user) => user.id);
export const fuller: (options?: ReadOptions & User) => number = create(
  { validate: [limited] },
  (options) => options.id + options.limit,
);
export const find: (id: number, callback: Answer<User>) => void = create(
  { type: 'async', validate: ['integer'], returns: 'object' },
  (id, callback) => {
    callback(new Error('not found'));
    callback(null, { id });
    // @ts-expect-error The declared callback takes a user.
    callback(null, {});
  },
);
export const pair: (callback: (error: Error | null, a: string, b: number) => void) => void = create(
  { type: 'async' },
  (callback) => callback(null, 'a', 1),
);
export const total: (...users: User[]) => number = create({ rest: 'object' }, (...users) =>
  users.reduce((sum, { id }) => sum + id, 0),
);
export const own: (this: User) => number = create({}, function () {
  return this.id;
});
export const kind: () => { kind: 'a' } = create({}, () => ({ kind: 'a' }));
export const promised: () => Promise<'a'> = create({ type: 'promise' }, () => 'a');
export const curried: () => (count: number) => number = create({}, () => (count) => count);
declare const anyOptions: Options;
export const unread: (user: User) => number = create(anyOptions, (user) => user.id);

// Generic types
export const take: <Item>(items: Item[], count?: number) => Item[] = create(
  { validate: ['array', once], returns: 'array' },
  (items, count) => {
    expectTypeOf(count).toEqualTypeOf<number>();
    return items.slice(0, count);
  },
);
export const ids: <Item extends User>(items: readonly Item[]) => Item['id'][] = create(
  { validate: ['object[]'] },
  (items) => items.map((item) => item.id),
);
export const same: <Text extends string>(text: Text) => Text = create(
  { validate: ['string'], returns: 'string' },
  (text) => text,
);
export const orElse: <Value>(key: string, fallback: Value) => Promise<Value> = create(
  { type: 'promise', validate: ['string', 'any'] },
  (key, fallback) => fallback,
);
export const parse: <Value = unknown>(text: string) => Promise<Value> = create(
  { validate: ['string'], returns: 'object' },
  async (text) => JSON.parse(text),
);
export const head: <Item>(items: Item[], callback: Answer<Item>) => void = create(
  { type: 'async', validate: ['array'] },
  (items, callback) => (items.length > 0 ? callback(null, items[0]) : callback('empty')),
);
export const annotated: <Item>(items: Item[], count?: number) => Item[] = create(
  { validate: ['array', once] },
  <Item>(items: Item[], count: number) => items.slice(0, count),
);
export const cast = create({ validate: ['array'] }, (items: unknown[]) => items[0]) as <Item>(
  items: Item[],
) => Item;

// Overloaded types
interface Decode {
  (path: string): Buffer;
  (path: string, encoding: 'utf8' | 'latin1'): string;
}
export const decode: Decode = create({ validate: ['string', 'string?'] }, (path, encoding) => {
  expectTypeOf(path).toEqualTypeOf<string>();
  const bytes = Buffer.from(path);
  return encoding ? bytes.toString(encoding) : bytes;
});
interface Fetch {
  (id: number, callback: Answer<User>): void;
  (id: number, options: ReadOptions | undefined, callback: Answer<User>): void;
}
export const fetch: Fetch = create(
  { type: 'async', validate: ['integer', limited], returns: 'object' },
  (id, options, callback) => callback(null, { id: id + options.limit }),
);
interface First {
  <Item>(items: Item[], callback: Answer<Item>): void;
  <Item>(items: Item[], options?: ReadOptions): Promise<Item>;
}
export const first: First = create(
  { type: 'dual', validate: ['array', limited] },
  (items, options) => items[options.limit],
);
export const genericFirst: First = create(
  { type: 'dual', validate: ['array', limited] },
  async <Item>(items: Item[], options: { limit: number }) => items[options.limit],
);
interface Post {
  (url: string, data: number): string;
  (url: string, user: User, data: number): string;
}
export const post: Post = create(
  { defaults: 'right', validate: ['string', 'object?', 'number'] },
  (url, user, data) => url + (user?.id ?? data),
);

// A declared type that contradicts the schemas
const text = { validate: ['string'], returns: 'string' } as const;
// @ts-expect-error The parameter is a string.
export const wrongParameter: (count: number) => string = create(text, (given) => given);
// @ts-expect-error The parameter is required.
export const wrongPresence: (given?: string) => string = create(text, (given) => 'a');
// @ts-expect-error The result is a string.
export const wrongResult: (given: string) => number = create(text, (given) => given);
// @ts-expect-error The parameter cannot be anything.
export const tooGeneric: <Value>(given: Value) => string = create(text, (given) => 'a');
// @ts-expect-error The result is no list.
export const wrongList: <Text extends string>(given: Text) => Text[] = create(text, () => 'a');
// @ts-expect-error The wrapper returns a promise.
export const wrongMode: <Item>(items: Item[]) => Item[] = create({ type: 'promise' }, (all) => all);
// @ts-expect-error The body does not give what is declared.
export const wrongBody: <Item>(items: Item[]) => Item[] = create({ validate: ['array'] }, () => 1);
// @ts-expect-error One overload takes a string that the schema refuses.
export const wrongOverload: Decode = create({ validate: ['string', 'number?'] }, () => 'a');
// @ts-expect-error One overload leaves out a required argument.
export const shortOverload: Decode = create({ validate: ['string', 'string'] }, () => 'a');
// @ts-expect-error One overload returns what `returns` refuses.
export const otherResult: Decode = create(text, () => 'a');
const counts = { type: 'async', validate: ['integer', 'object?'], returns: 'number' } as const;
// @ts-expect-error The callback gets a number.
export const wrongValue: Fetch = create(counts, () => {});
const dual = { type: 'dual', validate: ['string', 'number?'], returns: 'number' } as const;
// @ts-expect-error The callback gets a number, though the promise form would fit.
export const wrongForm: (name: string, callback: Answer<string>) => void = create(dual, () => 1);
const right = { defaults: 'right', validate: ['string', 'number?'] } as const;
// @ts-expect-error The second argument is a number, though the shorter overload would fit.
export const wrongTail: (name: string, flag: boolean) => void = create(right, () => {});
// @ts-expect-error The wrapper has no such member.
export const wrongMember: Decode & { sync: true } = create({}, () => Buffer.alloc(0) as never);

// A wrapper that is passed as an argument may ignore what comes after its slots.
['a'].forEach(create(dual, (name) => name.length));
expectTypeOf([{ id: 1 }].map(create({ validate: ['object'] }, (user) => user.id))).toEqualTypeOf<
  number[]
>();
Promise.resolve('a')
  .then(create({ validate: ['string'] }, (name) => name.length))
  .then((size) => expectTypeOf(size).toEqualTypeOf<number>());
declare function argumentOf<Value>(listener: (value: Value) => void): Value;
argumentOf(create(right, () => {}));
export const listener: (...args: never[]) => unknown = create(right, () => {});
process.on(
  'message',
  create({ type: 'dual' }, () => {}),
);

// Inside generic code
export function getter<Value extends object>(value: Value): (key: string) => Value {
  return create({ validate: ['string'] }, (key) => value);
}
export function forced<Wanted extends (key: string) => unknown>(): Wanted {
  return create({ validate: ['string'] }, (key: string): unknown => key) as Wanted;
}
