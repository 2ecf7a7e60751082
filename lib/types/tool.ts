import type { CallsOf } from './call/overloads';
import type { Callable } from './helpers';

/** The promise form, where the wrapper takes a callback. */
type WithoutCallback<Wrapper> = Wrapper extends { __promisify__: infer Form } ? Form : Wrapper;

type SoleObject<List> = List extends [(infer Sole)?]
  ? NonNullable<Sole> extends object
    ? NonNullable<Sole>
    : never
  : never;

type SoleInput<Wrapper> = SoleObject<CallsOf<WithoutCallback<Wrapper>>['parameters']>;

/** The arguments by name, or the one object that the wrapper takes. */
export type InputOf<Wrapper> = '~arguments' extends keyof Wrapper
  ? NonNullable<Wrapper['~arguments']>
  : [SoleInput<Wrapper>] extends [never]
    ? Record<string, unknown>
    : SoleInput<Wrapper>;

type Collected<Result> = Result extends
  IterableIterator<infer Item> | AsyncIterableIterator<infer Item>
  ? Item[]
  : Result;

/** What the wrapper returns, resolves to or calls back with. */
export type ResultOf<Wrapper> =
  WithoutCallback<Wrapper> extends (...args: never) => infer Result
    ? Collected<Awaited<Result>>
    : unknown;

/** A value as a client may send it: with strings for dates and bigints, and under `coerce` for more. */
export type AsSent<Value, Coerces> = Value extends Date | bigint
  ? Value | string
  : Value extends number | boolean
    ? Value | (true extends Coerces ? string : never)
    : Value extends string | Callable
      ? Value
      : Value extends readonly (infer Item)[]
        ? | { [Index in keyof Value]: AsSent<Value[Index], Coerces> }
          | (true extends Coerces ? AsSent<Item, Coerces> : never)
        : keyof Value extends never
          ? Value
          : { [Key in keyof Value]: AsSent<Value[Key], Coerces> };
