/* eslint-disable @typescript-eslint/no-invalid-void-type -- `this: void` says that a function may be taken off the object. They are methods because only a method's comment follows it to a named import. */
import type { Issue } from '../errors/issue';
import type { ObligationErrorConstructor } from '../errors/obligation-error';
import type { QualifyError } from '../errors/qualify-error';
import type { Create } from './create';
import type { Callable } from './helpers';
import type { Guarded, Parsed, ParseOptions } from './parse';
import type { InferInput } from './schema/infer';
import type { Schema } from './schema/schema';
import type { WithoutTypos } from './schema/spelling';
import type { NamedType } from './schema/type-name';
import type { AsyncPredicate, HoldsAsyncPredicate } from './schema/async-predicate';
import type { InstanceSettings, Settings } from './settings';
import type { SignatureDescription, UnionDescription } from './signature-description';
import type { InstanceStrictness, Strictness } from './strict';

/** What `validate` finds. */
export interface Validation {
  valid: boolean;
  /** Empty where the value is valid. */
  errors: Issue[];
}

type Overloaded<Members> = Members extends [infer First, ...infer Others]
  ? First & Overloaded<Others>
  : Members extends []
    ? unknown
    : Members extends (infer Each)[]
      ? Each
      : never;

type Class<Instance> = abstract new (...args: never) => Instance;

/**
 * The root entry, or an `instance`.
 * `Strict` is its `strictSchema` setting, or a word for `qualify/strict`.
 */
export interface Qualify<in out Strict extends Strictness = true> {
  /** Gives a function, a method or a class a signature. */
  create: Create<Strict>;
  /** Another name for `create`. */
  conform: Create<Strict>;
  /**
   * Checks a value. It never changes the value, and fills no defaults.
   *
   * @example
   * validate({ port: '80' }, { properties: { port: 'integer' } }).errors[0].property; // 'port'
   */
  validate<const S extends Schema>(
    this: void,
    value: unknown,
    schema: S & WithoutTypos<S, Strict>,
  ): Validation;
  /**
   * As `validate`, and awaits asynchronous checks.
   *
   * @example
   * const { valid } = await validateAsync(name, async (given) => !(await users.has(given)));
   */
  validateAsync<const S extends Schema>(
    this: void,
    value: unknown,
    schema: S & WithoutTypos<S, Strict>,
  ): Promise<Validation>;
  /**
   * Whether a value passes, as a type guard. It refuses `undefined` as `returns` does.
   *
   * @example
   * if (is(input, 'string[]')) input.join(', ');
   */
  is<const S extends Schema>(
    this: void,
    value: unknown,
    schema: S & WithoutTypos<S, Strict>,
  ): value is Guarded<S>;
  /**
   * The value with all its defaults, or a Standard Schema's output. It never changes the value, and
   * throws `ERR_QUALIFY_VALUE` where that fails.
   *
   * @example
   * parse({ limit: '5' }, { properties: { limit: 'integer' } }, { coerce: true }); // { limit: 5 }
   */
  parse<const S extends Schema>(
    this: void,
    value: unknown,
    schema: S & WithoutTypos<S, Strict>,
    options?: ParseOptions,
  ): Parsed<S>;
  /**
   * Whether a value is a function or a class.
   *
   * @example
   * if (isFunction(listener)) listener(event);
   */
  isFunction(this: void, value: unknown): value is NamedType<'function', never>;
  /**
   * Whether a value is an object other than `null`. An array is one.
   *
   * @example
   * if (isObject(value)) Object.keys(value);
   */
  isObject(this: void, value: unknown): value is object;
  /**
   * Checks a schema and returns it with its literal type, so that it can live in a constant.
   *
   * @example
   * const port = schema({ type: 'integer', minimum: 0, maximum: 65535 });
   * type Port = Infer<typeof port>; // number
   */
  schema<const S extends Schema>(this: void, schema: S & WithoutTypos<S, Strict>): S;
  /**
   * The same schema, with `undefined` allowed.
   *
   * @example
   * create({ validate: ['string', optional(URL)] }, (path, base) => new URL(path, base));
   */
  optional<const S extends Schema>(
    this: void,
    schema: S,
  ): { '~presence': 'optional'; '~schema': S };
  /**
   * The same schema, with `undefined` refused.
   *
   * @example
   * create({ validate: [required({ type: 'string', minLength: 1 })] }, (name) => name.trim());
   */
  required<const S extends Schema>(
    this: void,
    schema: S,
  ): { '~presence': 'required'; '~schema': S };
  /**
   * Names a schema, for type names and `$ref`, or a whole OpenAPI document, for `$ref`.
   * `Definitions` gives the name a type.
   *
   * @example
   * define('user', { type: 'object', properties: { id: 'integer' } });
   * create({ validate: ['user[]'] }, (users) => users.length);
   */
  define<const S extends Schema>(
    this: void,
    name: string,
    schema: S & WithoutTypos<Exclude<S, { openapi: unknown }>, Strict>,
  ): void;
  /**
   * Overloads: calls the first function whose checks accept the call.
   *
   * @example
   * const size = union(
   *   create({ validate: ['string'] }, (text) => text.length),
   *   create({ validate: [Set] }, (set) => set.size),
   * );
   */
  union<Members extends Callable[]>(this: void, ...functions: Members): Overloaded<Members>;
  /**
   * Returns `Class => Class`, which is also a class decorator. The rule is checked after
   * construction, and after each outermost method or setter.
   *
   * @example
   * const Checked = invariant((account: Account) => account.balance >= 0, 'no debt')(Account);
   */
  invariant<const S extends Schema>(
    this: void,
    rule: S & WithoutTypos<S, Strict>,
    message?: string,
  ): <
    Target extends Class<
      S extends (instance: infer Instance) => unknown
        ? unknown extends Instance
          ? unknown
          : Instance
        : unknown
    >,
  >(
    target: Target,
    context?: ClassDecoratorContext,
  ) => Target;
  /**
   * Returns `value => value`, which throws an `ObligationError` where the schema fails.
   *
   * @example
   * const user = await findUser(id).then(obligate('object', 'no such user'));
   */
  obligate<const S extends Schema>(
    this: void,
    schema: S & WithoutTypos<S, Strict>,
    message?: string,
  ): S extends AsyncPredicate
    ? <Value>(value: Value) => Promise<Value>
    : HoldsAsyncPredicate<S> extends true
      ? <Value>(value: Value) => (Value & InferInput<S>) | Promise<Value & InferInput<S>>
      : <Value>(value: Value) => Value & InferInput<S>;
  /**
   * A wrapper or a union as plain JSON, or `undefined` for any other value.
   *
   * @example
   * signatureOf(create({ validate: ['string'] }, (name) => name));
   * // { parameters: [{ name: 'name', required: true, schema: 'string' }], … }
   */
  signatureOf(this: void, value: unknown): SignatureDescription | UnionDescription | undefined;
  /**
   * Follows the wrappers' references and compiles them now, as if they were hot. It throws the
   * definition errors that would otherwise wait for the first call.
   *
   * @example
   * prepare(connect, query);
   */
  prepare(this: void, ...wrappers: readonly object[]): void;
  /**
   * Changes settings. `formats` and `strictSchema` apply to schemas that are read afterwards, the
   * others to every wrapper at once.
   *
   * @example
   * configure({ enforce: false, onError: (error) => console.warn(error.message) });
   */
  configure(this: void, settings: Settings): void;
  /**
   * A separate qualify, with its own settings and names. A library uses one, so that the
   * application's `configure` does not reach it.
   *
   * @example
   * const { create, define } = instance({ showValues: true });
   */
  instance<const IsStrict extends boolean = true>(
    this: void,
    settings?: InstanceSettings & { readonly strictSchema?: IsStrict | undefined },
  ): Qualify<InstanceStrictness<Strict, NoInfer<IsStrict>>>;
  /** The class of every failure. */
  QualifyError: typeof QualifyError;
  /** The class of what `obligate` throws. */
  ObligationError: ObligationErrorConstructor;
}

/** `qualify/strict`: a JSON Schema refuses `undefined`, and each type name must be known. */
export type StrictQualify = Qualify<'strict'>;
