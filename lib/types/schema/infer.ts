import type { BodyOf } from '../call/body';
import type { TermsOfSignature } from '../call/terms';
import type { Wrapper } from '../call/wrapper';
import type { Defined } from '../helpers';
import type { Presence, WithSignature, StandardSchema, StandardType } from './kinds';
import type { ValueOf } from './value';

type End = 'input' | 'output';

/** Whether the schema, standing for a whole argument or result, hands on another value. */
export type Replaces<S> = unknown extends S
  ? false
  : S extends StandardSchema | WithSignature
    ? true
    : S extends Presence<unknown, infer Inner>
      ? Replaces<Inner>
      : false;

type Replaced<S, E extends End> = S extends StandardSchema
  ? StandardType<S, E>
  : S extends Presence<infer Word, infer Inner>
    ? Word extends 'required'
      ? Defined<Replaced<Inner, E>>
      : // A Standard Schema that accepts `undefined` still says what becomes of it.
        Replaced<Inner, E> | (undefined extends Replaced<Inner, 'input'> ? never : undefined)
    : S extends { signature: infer Given }
      ? E extends 'input'
        ? BodyOf<TermsOfSignature<Given>>
        : Wrapper<TermsOfSignature<Given>, BodyOf<TermsOfSignature<Given>>>
      : unknown;

/** What goes into, or comes out of, a schema that stands for a whole argument or result. */
export type WholeValue<S, E extends End, V = never> = keyof S &
  ('~standard' | '~schema' | 'signature') extends never
  ? ValueOf<S, V, S>
  : Replaces<S> extends true
    ? Replaced<S, E>
    : ValueOf<S, V, S>;

/**
 * The type of a value that has passed a schema. For a Standard Schema it is the output type.
 *
 * @example
 * const point = schema({ type: 'object', properties: { x: 'number', label: 'string?' } });
 * type Point = Infer<typeof point>; // { x: number; label?: string }
 */
export type Infer<S> = WholeValue<S, 'output'>;

/**
 * The type that a schema takes in. It differs from `Infer` for a Standard Schema that transforms.
 *
 * @example
 * const length = z.string().transform((text) => text.length);
 * type Given = InferInput<typeof length>; // string
 */
export type InferInput<S> = WholeValue<S, 'input'>;
