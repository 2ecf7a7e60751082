import type { Anonymous, Count, IsBelow } from '../helpers';
import type { Part, Presence } from '../schema/kinds';
import type { IsRequired } from '../schema/presence';

/** What the options say of the arguments. A schema that was not given is `unknown`. */
export interface ArgumentTerms {
  /** A tuple of schemas. */
  validate: readonly unknown[];
  rest: unknown;
  /** A tuple of schemas. */
  last: readonly unknown[];
  deepDefaults: unknown;
  /** A `Count`. */
  max: unknown;
  type: unknown;
}

/** What the options say, as far as it bears on types. */
export interface Terms extends ArgumentTerms {
  defaults: unknown;
  /** A `Count`. */
  min: unknown;
  nullAsMissing: unknown;
  promisify: unknown;
  /** The option `parameterNames`, where it is a tuple. */
  names: unknown;
  context: unknown;
  returns: unknown;
  asyncValidate: readonly unknown[];
  yields: unknown;
  /** The option `post`, or `unknown`. */
  post: unknown;
  /** The view of the caller's arrays: `'readonly'`, or `never` to compare lists with the body's. */
  arrays: unknown;
}

/** The schema of the argument at `Index`, which is a tuple's key. */
export type SchemaAt<T extends ArgumentTerms, Index> = Index extends `${number}` &
  keyof T['validate']
  ? T['validate'][Index]
  : T['rest'];

/** The terms `T` with some of them replaced. */
export type Amended<T extends Terms, Changes> = T extends unknown
  ? Omit<T, keyof Changes> & Changes extends infer Result extends Terms
    ? Result
    : never
  : never;

/** Options of the type `Options` could mean any mode, and say nothing of the schemas. */
export type HasUntypedOptions<T extends Terms> = 'basic' | 'async' extends T['type'] ? true : false;

/** An option that is left out is inferred as its constraint. */
export type Given<S> = object | string extends S ? unknown : [S] extends [undefined] ? unknown : S;

/** The same for a list of schemas, which is then empty. */
export type GivenList<List> = [List] extends [readonly unknown[]]
  ? number extends List['length']
    ? []
    : List
  : [];

/** `min` or `max` as a `Count`. `length` overrides either. */
export type Limit<Own, Length> = Count<undefined extends Length ? Own : Length>;

/** `args` only checks, so an item lends its slot a type, and no default or output. */
type ItemsAsSlots<List, Args, Slots extends unknown[] = []> = List extends readonly [
  infer First,
  ...infer Others,
]
  ? ItemsAsSlots<
      Others,
      Args,
      [
        ...Slots,
        Anonymous<
          Presence<
            true extends
              | IsRequired<First, Args, true>
              | IsBelow<Slots, Args extends { minItems: infer Least } ? Count<Least> : undefined>
              ? 'required'
              : 'optional',
            Anonymous<Part<First, Args>>
          >
        >,
      ]
    >
  : Slots;

/** The schema of each slot: from `validate`, or else from the tuple in `args`. */
export type SlotSchemas<Validate, Args> =
  GivenList<Validate> extends readonly []
    ? Args extends { prefixItems: infer List }
      ? ItemsAsSlots<List, Args>
      : Args extends { items: infer List }
        ? ItemsAsSlots<List, Args>
        : []
    : GivenList<Validate>;

/** The schema of each further argument: from `rest`, or else from the `items` of `args`. */
export type RestSchema<Rest, Args> =
  unknown extends Given<Rest>
    ? [Args] extends [{ items: infer Items }]
      ? Items extends readonly unknown[] | boolean
        ? unknown
        : Anonymous<Part<Items, Args>>
      : unknown
    : Rest;

type Option<Options, Key> = Key extends keyof Options ? Options[Key] : undefined;

/** The terms of a schema's `signature`. */
export interface TermsOfSignature<Options> {
  type: Option<Options, 'type'>;
  defaults: Option<Options, 'defaults'>;
  min: Limit<Option<Options, 'min'>, Option<Options, 'length'>>;
  max: Limit<Option<Options, 'max'>, Option<Options, 'length'>>;
  validate: SlotSchemas<Option<Options, 'validate'>, Option<Options, 'args'>>;
  rest: RestSchema<Option<Options, 'rest'>, Option<Options, 'args'>>;
  last: GivenList<Option<Options, 'last'>>;
  promisify: Option<Options, 'promisify'>;
  names: undefined;
  deepDefaults: Option<Options, 'deepDefaults'>;
  nullAsMissing: Option<Options, 'nullAsMissing'>;
  context: Given<Option<Options, 'context'>>;
  returns: Given<Option<Options, 'returns'>>;
  asyncValidate: GivenList<Option<Options, 'asyncValidate'>>;
  yields: Given<Option<Options, 'yields'>>;
  post: unknown;
  arrays: 'readonly';
}
