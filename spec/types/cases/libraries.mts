import { Type as Older } from '@sinclair/typebox';
import { Ajv, type JSONSchemaType, type SchemaObject } from 'ajv';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { create, type Infer, type InferInput, optional, type Schema } from 'qualify';
import Type from 'typebox';
import * as v from 'valibot';
import { z } from 'zod';

declare function typeOf<const S extends Schema>(given: S): Infer<S>;

// A Standard Schema has its input type outside and its output type inside.
const length = z.string().transform((text) => text.length);
expectTypeOf<Infer<typeof length>>().toEqualTypeOf<number>();
expectTypeOf<InferInput<typeof length>>().toEqualTypeOf<string>();
const measure = create(
  { validate: [length, z.number().default(1), optional(length)], returns: length },
  (size, scale, other) => {
    expectTypeOf([size, scale]).toEqualTypeOf<number[]>();
    expectTypeOf(other).toEqualTypeOf<number | undefined>();
    return 'text';
  },
);
expectTypeOf(measure).toEqualTypeOf<(size: string, scale?: number, other?: string) => number>();
// @ts-expect-error The body must return the schema's input.
create({ returns: length }, () => 1);

const coerced = create({ validate: [z.coerce.number()] }, (count) => count);
expectTypeOf(coerced).toEqualTypeOf<(count: unknown) => number>();

expectTypeOf(typeOf(v.pipe(v.string(), v.transform(Number)))).toEqualTypeOf<number>();
expectTypeOf(typeOf(type({ name: 'string' }))).toEqualTypeOf<{ name: string }>();
const greet = create(
  { validate: [type('string'), v.optional(v.number())] },
  (name, age) => name + age,
);
expectTypeOf(greet).toEqualTypeOf<(name: string, age?: number) => string>();
expectTypeOf(typeOf(z.any())).toBeUnknown();

// Inside a JSON Schema it only checks.
expectTypeOf(typeOf({ properties: { text: length, note: z.string().optional() } })).toEqualTypeOf<{
  text: string;
  note?: string;
}>();
const free = v.pipeAsync(
  v.string(),
  v.checkAsync(async (name) => name !== 'root'),
);
expectTypeOf(
  typeOf({ properties: { name: free, mail: z.string().refine(async (mail) => mail !== '') } }),
).toEqualTypeOf<{ name: string; mail: string }>();

// TypeBox
const user = Type.Object({
  id: Type.Integer(),
  role: Type.Union([Type.Literal('admin'), Type.Literal('guest')]),
  tags: Type.Optional(Type.Array(Type.String())),
  place: Type.Tuple([Type.Number(), Type.Number()]),
  scores: Type.Record(Type.String(), Type.Number()),
  made: Type.Unsafe<Date>({ type: 'date' }),
});
expectTypeOf(typeOf(user)).toEqualTypeOf<{
  id: number;
  role: 'admin' | 'guest';
  tags?: string[];
  place: [number, number];
  scores: { [key: string]: number };
  made: Date;
}>();
expectTypeOf(typeOf(Type.Object({ a: Type.Optional(Type.Null()) }))).toEqualTypeOf<{ a?: null }>();
export const letter = typeOf(Type.Enum(['a', 'b']));
expectTypeOf<typeof letter>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf(typeOf(Type.Any())).toBeUnknown();
const list = Type.Cyclic(
  { Link: Type.Object({ id: Type.Number(), next: Type.Optional(Type.Ref('Link')) }) },
  'Link',
);
expectTypeOf(typeOf(list).next?.next?.id).toEqualTypeOf<number | undefined>();
expectTypeOf(
  typeOf(Older.Object({ id: Older.Number(), made: Older.Optional(Older.Date()) })),
).toEqualTypeOf<{ id: number; made?: Date }>();

const boxed = create(
  {
    validate: [
      Type.String(),
      Older.String(),
      Type.Optional(Type.Number()),
      Older.Optional(Older.Number()),
    ],
  },
  (first, second, third, fourth) => {},
);
expectTypeOf(boxed).parameters.toEqualTypeOf<[string, string, number?, number?]>();

const maybe = Type.Union([Type.String(), Type.Undefined()]);
expectTypeOf(create({ validate: [maybe] }, (text) => {})).parameters.toEqualTypeOf<[string?]>();

// Ajv
declare const typed: JSONSchemaType<{ id: number; tags: string[] }>;
declare const untyped: SchemaObject;
create({ validate: [typed, untyped, new Ajv().compile(typed)] }, (first, second, third) => {
  expectTypeOf(first).toBeUnknown();
  expectTypeOf(second).toBeUnknown();
  expectTypeOf(third).toEqualTypeOf<{ id: number; tags: string[] }>();
});
