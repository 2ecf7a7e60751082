import type { Branches, Callable } from '../helpers';
import type { Presence, StandardSchema, StandardType, TypeBox } from './kinds';
import type { Target } from './reference';
import type { DefinedType, Definitions, NameIsRequired } from './type-name';

/** A schema that takes anything in, as a coercing one does, shows by its output what it refuses. */
type StandardIsRequired<S extends StandardSchema> =
  undefined extends StandardType<S, unknown extends StandardType<S, 'input'> ? 'output' : 'input'>
    ? false
    : true;

type SymbolMarks<S> = { [Key in keyof S & symbol]: [S[Key]] }[keyof S & symbol];

/** Only the type of a defined name is known. An object with a required key had to ask for it. */
type DefinedIsRequired<Type> = [Type] extends [readonly unknown[]]
  ? false
  : [Type] extends [object]
    ? object extends Type
      ? false
      : true
    : false;

/** Behind a keyword, the other kinds of schema make a slot required, but not a property. */
type IsRequiredBehind<S, Root, Mark> = [] extends Mark
  ? IsRequired<S, Root, Mark>
  : S extends string | Callable | StandardSchema | false
    ? false
    : IsRequired<S, Root, Mark>;

type ReferenceIsRequired<Found, Root, Mark> = [Found, []] extends [string, Mark]
  ? DefinedIsRequired<DefinedType<Found>>
  : IsRequiredBehind<Found, Root, Mark>;

type Every<List, Root, Mark> = List extends Branches
  ? false extends IsRequiredBehind<List[number], Root, Mark>
    ? false
    : true
  : false;

type SubschemasRequire<S, Root, Mark> = true extends
  | (S extends { $ref: infer To } ? ReferenceIsRequired<Target<To, Root>, Root, Mark> : never)
  | (S extends { allOf: infer List extends Branches }
      ? IsRequiredBehind<List[number], Root, Mark>
      : never)
  | (S extends { extends: infer Parent }
      ? IsRequiredBehind<Parent extends Branches ? Parent[number] : Parent, Root, Mark>
      : never)
  | (S extends { anyOf: infer List } ? Every<List, Root, Mark> : never)
  | (S extends { oneOf: infer List } ? Every<List, Root, Mark> : never)
  ? true
  : false;

interface OfDefinedType {
  type: keyof Definitions;
}

type NamesUndefined<S> = S extends { anyOf: infer List extends Branches }
  ? NamesUndefined<List[number]>
  : S extends { type: 'undefined' }
    ? true
    : false;

type TypeBoxIsRequired<S> = true extends
  NamesUndefined<S> | (S extends { '~optional': true } ? true : false)
  ? false
  : ['Optional'] extends Extract<SymbolMarks<S>, ['Optional']>
    ? false
    : true;

/**
 * Whether a schema refuses `undefined`. `Mark` is the values of `required` that say so: under
 * `properties` a list keeps its standard meaning, and only `true` does.
 */
export type IsRequired<S, Root = S, Mark = true | readonly unknown[]> = unknown extends S
  ? false
  : S extends string
    ? NameIsRequired<S>
    : S extends StandardSchema
      ? StandardIsRequired<S>
      : S extends Callable | false
        ? true
        : S extends Presence<infer Word, unknown>
          ? Word extends 'required'
            ? true
            : false
          : S extends TypeBox
            ? [] extends Mark
              ? TypeBoxIsRequired<S>
              : false
            : S extends { required: Mark }
              ? true
              : keyof S & ('$ref' | 'allOf' | 'anyOf' | 'oneOf' | 'extends') extends never
                ? S extends OfDefinedType
                  ? ReferenceIsRequired<S['type'], Root, Mark>
                  : false
                : SubschemasRequire<S, Root, Mark>;

export type HasDefault<S, Root = S> = keyof S &
  ('default' | 'makeDefault' | '~schema' | '$ref') extends never
  ? false
  : unknown extends S
    ? false
    : S extends string | StandardSchema
      ? false
      : S extends { makeDefault: Callable }
        ? true
        : S extends { default: infer Value }
          ? [Value] extends [undefined]
            ? false
            : true
          : S extends Presence<unknown, infer Inner>
            ? HasDefault<Inner>
            : S extends { $ref: infer To }
              ? HasDefault<Target<To, Root>, Root>
              : false;
