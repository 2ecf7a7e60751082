// A generic body keeps its type parameters.
import { expectTypeOf } from 'expect-type';
import { create } from 'qualify';

const once = { type: 'integer', default: 1 } as const;

// Beside a default
export const take = create(
  { validate: ['array', once], returns: 'array', pre: (items, count) => count <= items.length },
  <Item>(items: Item[], count: number) => items.slice(0, count),
);
expectTypeOf(take(['a'])).toEqualTypeOf<string[]>();
expectTypeOf(take([1], 1)).toEqualTypeOf<number[]>();
// @ts-expect-error The count is a number.
take([1], '1');
// @ts-expect-error The list is required.
take();

function repeat<Value extends object>(value: Value, times: number): Value[] {
  return Array.from({ length: times }, () => value);
}
const shared = { max: 2, validate: [{ type: 'object' }, once] } as const;
export const repeated = create(shared, repeat);
expectTypeOf(repeated(new Date())).toEqualTypeOf<Date[]>();
// @ts-expect-error The constraint holds.
repeated('a');
// @ts-expect-error The annotation needs the value.
repeated();

export interface SortOptions<Item> {
  compare?: (one: Item, other: Item) => number;
  limit: number;
}
export const sort = create(
  { validate: ['array', { type: 'object', default: {}, properties: { limit: once } }] },
  async <Item>(items: Item[], options: SortOptions<Item>) => items.sort(options.compare),
);
expectTypeOf(sort([1], { compare: (one, other) => one - other })).toEqualTypeOf<
  Promise<number[]>
>();
expectTypeOf(sort(['a'])).toEqualTypeOf<Promise<string[]>>();

export const listOf = create(
  { validate: [once], rest: 'any' },
  <Item>(count: number, ...items: Item[]) => items.slice(0, count),
);
expectTypeOf(listOf(1, 'a', 'b')).toEqualTypeOf<string[]>();

// Beside 'right' and 'match'
export const post = create(
  { defaults: 'right', validate: ['string', { type: 'object' }, 'any'] },
  <Data>(url: string, headers: object | undefined, data: Data) => data,
);
expectTypeOf(post('u', new Date())).toEqualTypeOf<Date>();
expectTypeOf(post('u', {}, [1])).toEqualTypeOf<number[]>();
// @ts-expect-error The data is required.
post('u');
export const run = create(
  { defaults: 'match', validate: ['string?', 'function'] },
  <Result>(label: string | undefined, task: (attempt: number) => Result) => task(1),
);
expectTypeOf(run((attempt) => attempt + 1)).toEqualTypeOf<number>();
expectTypeOf(run('a', (attempt) => [attempt])).toEqualTypeOf<number[]>();

// Beside 'promise' and 'dual'
export const wrap = create({ type: 'promise', validate: ['any'] }, <Value>(value: Value) => [
  value,
]);
expectTypeOf(wrap('a')).toEqualTypeOf<Promise<string[]>>();
export const pick = create(
  { type: 'dual', validate: ['array', once] },
  async <Item>(items: Item[], index: number) => items[index],
);
expectTypeOf(pick(['a'])).resolves.toEqualTypeOf<string>();
pick(['a'], (error, item) => expectTypeOf(item).toEqualTypeOf<string>());
export const forward = (): void =>
  pick([1], 0, (error, item) => expectTypeOf(item).toEqualTypeOf<number>());

// Where the schemas say more than a type parameter does, they win.
expectTypeOf(
  create({ validate: ['string', once] }, <Value>(value: Value, count: number) => [value]),
).parameters.toEqualTypeOf<[string, number?]>();
expectTypeOf(
  create({ validate: ['any', once], returns: 'string' }, <Value>(value: Value) => value),
).returns.toEqualTypeOf<string>();
// @ts-expect-error The constraint contradicts the schema.
create({ validate: ['string', once] }, <Total extends number>(count: Total) => count);
// @ts-expect-error The result contradicts `returns`.
create({ validate: ['array', once], returns: 'string' }, <Item>(items: Item[]) => items);
// @ts-expect-error A keyword is misspelt.
create({ validate: [{ type: 'array', defualt: [] }, once] }, <Item>(items: Item[]) => items);
// @ts-expect-error An option is misspelt.
create({ validate: ['array', once], retruns: 'array' }, <Item>(items: Item[]) => items);
const basic = { type: 'basic', validate: ['array', once], returns: 'object' } as const;
// @ts-expect-error A basic call does not await.
create(basic, async <Item>(items: Item[]) => items);

// A type guard is not generic.
const isAbove = (value: unknown, least: number): value is number => Number(value) > least;
expectTypeOf(create({ validate: ['any', once] }, isAbove)(1)).toEqualTypeOf<boolean>();
