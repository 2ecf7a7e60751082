import type { Placed } from './call/body';
import type { Output } from './call/result';
import type { Given, GivenList, Limit, RestSchema, SlotSchemas } from './call/terms';
import type { At, InferenceSite, Unchecked } from './helpers';
import type { Schema } from './schema/schema';
import type { WithoutTypos } from './schema/spelling';
import type { FailureSettings } from './settings';
import type { ArgumentSchema, ArgumentSchemas } from './strict';

export type { Schema };

/** Where a wrapper sends its result and its failures. */
export type Mode = 'basic' | 'async' | 'promise' | 'dual';

/** Which slots the arguments take when there are fewer arguments than slots. */
export type Placement = 'left' | 'right' | 'match' | 'none';

/** A method, since its parameters may then be annotated more narrowly than their schemas. */
interface Condition<This, Parameters extends unknown[], Result> {
  holds(this: This, ...args: Parameters): Result;
}

type Conditions<One> = One | Readonly<Record<string, One>> | undefined;

type Receiver<Context> = unknown extends Given<Context> ? Unchecked : Output<Context>;

/** Typing a condition settles each option that it names, so these name no more than they need. */
type ArgumentsOf<Type, Max, Length, Validate, DeepDefaults, Rest, Args, Last, Strict> =
  Placed<{
    type: Type;
    max: Limit<Max, Length>;
    validate: ArgumentSchemas<SlotSchemas<Validate, Args>, Strict>;
    rest: ArgumentSchema<RestSchema<Rest, Args>, Strict>;
    last: ArgumentSchemas<GivenList<Last>, Strict>;
    deepDefaults: DeepDefaults;
  }> extends infer List extends unknown[]
    ? List
    : never;

type ResultOf<Returns, AsyncValidate> =
  unknown extends Given<Returns> ? Output<At<GivenList<AsyncValidate>, 1>> : Output<Returns>;

/**
 * The options of `create`. Each has its own type parameter, so that each is inferred alone. Without
 * `in out`, here and in create.ts, the compiler would give up on working out their variance.
 */
export interface OptionsOf<
  in out Type,
  in out Defaults,
  in out Min,
  in out Max,
  in out Length,
  in out Validate,
  in out DeepDefaults,
  in out NullAsMissing,
  in out Rest,
  in out Args,
  in out Context,
  in out Returns,
  in out AsyncValidate,
  in out Yields,
  in out Last,
  in out Throws,
  in out Promisify,
  in out Names,
  in out Old,
  in out Post,
  in out Strict,
  // `Strict` again, or `false` to skip the search for typos. No condition may name it.
  in out Search = Strict,
> extends FailureSettings {
  /**
   * Where results and failures go: `'basic'` returns and throws, `'async'` calls back, `'promise'`
   * settles a promise, `'dual'` does either. The default is `'promise'` for an `async` function.
   */
  readonly type?: Type | undefined;
  /** Which slots the arguments take when some are left out. The default is `'left'`. */
  readonly defaults?: Defaults | undefined;
  /** The fewest arguments. Under `type: 'async'` the callback counts. */
  readonly min?: Min | undefined;
  /** The most arguments, and the number of slots. Under `type: 'async'` the callback counts. */
  readonly max?: Max | undefined;
  /** Sets both `min` and `max`. */
  readonly length?: Length | undefined;
  /** A schema for each slot. `undefined` leaves a slot unchecked. */
  readonly validate?: (Validate & WithoutTypos<Validate, Search>) | undefined;
  /** `true` fills the defaults inside every argument. */
  readonly deepDefaults?: DeepDefaults | undefined;
  /** `true` reads `null` as `undefined` in each optional slot whose schema refuses it. */
  readonly nullAsMissing?: NullAsMissing | undefined;
  /** A schema for each argument after those that `validate` describes. */
  readonly rest?: Rest & WithoutTypos<Rest, Search>;
  /** With `rest`: a schema for each fixed argument after the variadic ones, before any callback. */
  readonly last?: (Last & WithoutTypos<Last, Search>) | undefined;
  /** One JSON Schema for the whole list of placed arguments. */
  readonly args?: Args & WithoutTypos<Args, Search>;
  /** A schema for `this`. */
  readonly context?: Context & WithoutTypos<Context, Search>;
  /** A schema for the returned value, the callback's first value or the resolved value. */
  readonly returns?: Returns & WithoutTypos<Returns, Search>;
  /** A schema for each argument that the body passes to the callback, the error first. */
  readonly asyncValidate?: (AsyncValidate & WithoutTypos<AsyncValidate, Search>) | undefined;
  /** A schema for each item of a returned iterator or async iterator. */
  readonly yields?: Yields & WithoutTypos<Yields, Search>;
  /** Schemas for what the body may throw, reject with or pass as its callback's error. */
  readonly throws?: (Throws & WithoutTypos<Throws, Search>) | undefined;
  /** What must hold of the arguments: one function, or several keyed by message. */
  readonly pre?: Conditions<
    Condition<
      Receiver<Context>,
      ArgumentsOf<Type, Max, Length, Validate, DeepDefaults, Rest, Args, Last, Strict>,
      unknown
    >['holds']
  >;
  /** Runs before the body. `post` gets what it returns. */
  readonly old?:
    | Condition<
        Receiver<Context>,
        ArgumentsOf<Type, Max, Length, Validate, DeepDefaults, Rest, Args, Last, Strict>,
        Old
      >['holds']
    | undefined;
  /** What must hold after the body: one function, or several keyed by message. */
  readonly post?:
    | InferenceSite<Post>
    | Conditions<
        Condition<
          Receiver<Context>,
          [
            result: ResultOf<Returns, AsyncValidate>,
            args: ArgumentsOf<Type, Max, Length, Validate, DeepDefaults, Rest, Args, Last, Strict>,
            old: NoInfer<Old>,
          ],
          unknown
        >['holds']
      >;
  /** The wrapper's name, in messages too. The default is the body's. */
  readonly name?: string | undefined;
  /** The parameters' names, for messages, `signatureOf` and tools. They survive a minifier. */
  readonly parameterNames?: Names | undefined;
  /** What the function does, for `signatureOf`, reference pages and tools. */
  readonly description?: string | undefined;
  /** Under `type: 'async'`, `true` makes a call without a callback return a promise. */
  readonly promisify?: Promisify | undefined;
  /** A second call of the callback is dropped. `true` throws into the body; `false` passes it on. */
  readonly once?: boolean | undefined;
  /** `true` throws the caller's synchronous failures in every mode. */
  readonly throwSync?: boolean | undefined;
}

type Schemas = readonly Schema[];

/**
 * Any options of `create`. A value of this type has lost its schemas' types; `satisfies` keeps them.
 *
 * @example
 * const options = { type: 'promise', validate: ['string'] } as const satisfies Options;
 */
export interface Options
  extends
    // With one base alone the compiler would compare type arguments, and so refuse it.
    FailureSettings,
    OptionsOf<
      Mode,
      Placement,
      number,
      number,
      number,
      Schemas,
      boolean,
      boolean,
      Schema,
      Schema,
      Schema,
      Schema,
      Schemas,
      Schema,
      Schemas,
      Schemas,
      boolean,
      readonly string[],
      unknown,
      unknown,
      false
    > {}
