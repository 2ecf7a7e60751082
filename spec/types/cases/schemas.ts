import { expectTypeOf } from 'expect-type';
import { type Infer, optional, required, type Schema, schema } from 'qualify';

declare function typeOf<const S extends Schema>(given: S): Infer<S>;

// Type names
expectTypeOf(typeOf('string')).toEqualTypeOf<string>();
expectTypeOf(typeOf('integer')).toEqualTypeOf<number>();
expectTypeOf(typeOf('string[]?')).toEqualTypeOf<string[] | undefined>();
expectTypeOf(typeOf('string | null')).toEqualTypeOf<string | null>();
expectTypeOf(typeOf('string|number[][]')).toEqualTypeOf<string | number[][]>();
expectTypeOf(typeOf('((date|null)[]|regexp)[]|bigint')).toEqualTypeOf<
  ((Date | null)[] | RegExp)[] | bigint
>();
expectTypeOf(typeOf('symbol|undefined')).toEqualTypeOf<symbol | undefined>();
expectTypeOf(typeOf('plain')).toEqualTypeOf<object>();
expectTypeOf(typeOf('array')).toEqualTypeOf<unknown[]>();
expectTypeOf(typeOf('function')).returns.toBeUnknown();
expectTypeOf(typeOf('any')).toBeUnknown();

// Constructors and classes
class Account {
  #balance = 0;
  static readonly default = 'EUR';
  static readonly type = 'string';
  get balance() {
    return this.#balance;
  }
}
abstract class Shape {
  abstract area(): number;
}
class Singleton {
  readonly only = true;
  private constructor() {}
}
expectTypeOf(typeOf(String)).toEqualTypeOf<string>();
expectTypeOf(typeOf(Number)).toEqualTypeOf<number>();
expectTypeOf(typeOf(Boolean)).toEqualTypeOf<boolean>();
expectTypeOf(typeOf(BigInt)).toEqualTypeOf<bigint>();
expectTypeOf(typeOf(Symbol)).toEqualTypeOf<symbol>();
expectTypeOf(typeOf(Array)).toEqualTypeOf<unknown[]>();
expectTypeOf(typeOf(Object)).toEqualTypeOf<object>();
expectTypeOf(typeOf(Function)).toEqualTypeOf(typeOf('function'));
expectTypeOf(typeOf(Date)).toEqualTypeOf<Date>();
expectTypeOf(typeOf(RegExp)).toEqualTypeOf<RegExp>();
expectTypeOf(typeOf(Error)).toEqualTypeOf<Error>();
expectTypeOf(typeOf(URL)).toEqualTypeOf<URL>();
expectTypeOf(typeOf(Buffer)).toEqualTypeOf<Buffer>();
expectTypeOf(typeOf(Uint8Array)).toEqualTypeOf<Uint8Array>();
expectTypeOf(typeOf(Map)).toEqualTypeOf<Map<unknown, unknown>>();
expectTypeOf(typeOf(Set)).toEqualTypeOf<Set<unknown>>();
expectTypeOf(typeOf(Promise)).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(typeOf(Account)).toEqualTypeOf<Account>();
expectTypeOf(typeOf(Shape)).toEqualTypeOf<Shape>();
expectTypeOf(typeOf(Singleton)).toEqualTypeOf<Singleton>();
expectTypeOf(typeOf({ instanceof: [URL, 'Date'] })).toEqualTypeOf<URL | Date>();
expectTypeOf(typeOf({ type: 'object', instanceof: Account })).toEqualTypeOf<Account>();

// Predicates
expectTypeOf(typeOf((value: unknown): value is 'a' => value === 'a')).toEqualTypeOf<'a'>();
expectTypeOf(typeOf((value) => typeof value === 'string')).toEqualTypeOf<string>();
expectTypeOf(typeOf((count) => count > 0)).toBeUnknown();

// optional and required
expectTypeOf(typeOf(optional(URL))).toEqualTypeOf<URL | undefined>();
expectTypeOf(typeOf(required('string?'))).toEqualTypeOf<string>();

// JSON Schema
expectTypeOf(typeOf({ type: 'string', format: 'email' })).toEqualTypeOf<string>();
expectTypeOf(typeOf({ type: ['date', 'null'] })).toEqualTypeOf<Date | null>();
expectTypeOf(typeOf({ type: ['null', { enum: [1] }] })).toEqualTypeOf<1 | null>();
expectTypeOf(typeOf({ type: 'number', nullable: true })).toEqualTypeOf<number | null>();
expectTypeOf(typeOf({ type: 'string', enum: ['a', 'b'] })).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(typeOf({ const: 3 })).toEqualTypeOf<3>();
expectTypeOf(typeOf({ anyOf: ['string', URL] })).toEqualTypeOf<string | URL>();
expectTypeOf(
  typeOf({ type: 'string', anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] }),
).toEqualTypeOf<string>();
expectTypeOf(
  typeOf({
    type: 'object',
    oneOf: [
      { properties: { kind: { const: 'circle' }, radius: 'number' }, required: ['kind'] },
      { properties: { kind: { const: 'dot' } }, required: ['kind'] },
    ],
  }),
).toEqualTypeOf<{ kind: 'circle'; radius: number } | { kind: 'dot' }>();
expectTypeOf(
  typeOf({ allOf: [{ properties: { a: 'string' } }, { properties: { b: 'number' } }] }),
).toEqualTypeOf<{ a: string } & { b: number }>();
expectTypeOf(typeOf(true)).toBeUnknown();
expectTypeOf<Infer<false>>().toBeNever();

// Objects
expectTypeOf(typeOf({ type: 'object' })).toEqualTypeOf<object>();
expectTypeOf(typeOf({ type: 'object', required: ['port'] })).toEqualTypeOf<{ port: unknown }>();
expectTypeOf(
  typeOf({
    type: 'object',
    required: ['listed'],
    properties: {
      listed: { type: 'string' },
      marked: { type: 'string', required: true },
      plain: { type: 'string', default: 'a' },
      named: 'string',
      maybe: 'string?',
      url: URL,
      either: { anyOf: ['string', 'null'] },
      inner: { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } },
      type: { type: 'boolean' },
    },
  }),
).toEqualTypeOf<{
  listed: string;
  marked: string;
  plain?: string;
  named: string;
  maybe?: string;
  url: URL;
  either?: string | null;
  inner?: { id: number };
  type?: boolean;
}>();
expectTypeOf(typeOf({ type: 'object', additionalProperties: 'number' })).toEqualTypeOf<{
  [key: string]: number;
}>();
expectTypeOf(
  typeOf({ type: 'object', properties: { name: 'string' }, additionalProperties: 'number' }),
).toEqualTypeOf<{ [key: string]: string | number; name: string }>();
expectTypeOf(
  typeOf({ type: 'object', properties: { name: 'string' }, additionalProperties: false }),
).toEqualTypeOf<{ name: string }>();

// Arrays and tuples
expectTypeOf(typeOf({ type: 'array', items: { type: 'string' } })).toEqualTypeOf<string[]>();
expectTypeOf(
  typeOf({ type: 'array', prefixItems: ['string', 'number'], minItems: 2, items: false }),
).toEqualTypeOf<[string, number]>();
expectTypeOf(
  typeOf({ type: 'array', items: ['string', 'number'], minItems: 1, maxItems: 2 }),
).toEqualTypeOf<[string, number?]>();
expectTypeOf(
  typeOf({ type: 'array', items: ['string'], minItems: 1, additionalItems: 'date' }),
).toEqualTypeOf<[string, ...Date[]]>();
expectTypeOf(typeOf({ type: 'array', prefixItems: ['string'] })).toEqualTypeOf<
  [string?, ...unknown[]]
>();

// References, and schemas that hold themselves
expectTypeOf(
  typeOf({
    properties: { id: { $ref: '#/$defs/id' } },
    $defs: { id: { type: 'integer', required: true } },
  }),
).toEqualTypeOf<{ id: number }>();
const tree = typeOf({
  type: 'object',
  required: ['children'],
  properties: { label: 'string', children: { type: 'array', items: { $ref: '#' } } },
});
expectTypeOf(tree.children[0].children[0].label).toEqualTypeOf<string>();
const nested = schema({ anyOf: ['number', { type: 'array', items: { $ref: '#' } }] });
export const deep: Infer<typeof nested> = [1, [2, [3]]];
// @ts-expect-error A string is no number, at any depth.
export const wrong: Infer<typeof nested> = [1, [2, ['3']]];
expectTypeOf(nested.anyOf[0]).toEqualTypeOf<'number'>();

// What cannot be read is unknown.
const widened = { type: 'string' };
expectTypeOf(typeOf(widened)).toBeUnknown();
expectTypeOf(typeOf(JSON.parse('{}'))).toBeUnknown();
expectTypeOf(typeOf({ type: JSON.parse('"string"') })).toBeUnknown();
expectTypeOf(typeOf({ type: 'array', items: JSON.parse('{}') })).toEqualTypeOf<unknown[]>();
expectTypeOf(typeOf('neverDefined')).toBeUnknown();
expectTypeOf(typeOf({ $ref: '#/nowhere' })).toBeUnknown();
expectTypeOf(typeOf({})).toBeUnknown();
expectTypeOf(typeOf(undefined)).toBeUnknown();
expectTypeOf<Infer<Schema>>().toBeUnknown();
expectTypeOf<Infer<string>>().toBeUnknown();
expectTypeOf<Infer<object>>().toBeUnknown();
expectTypeOf<Infer<Record<string, unknown>>>().toBeUnknown();
