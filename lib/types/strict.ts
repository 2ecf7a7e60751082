// What `qualify/strict` changes in the types.
import type { Given } from './call/terms';
import type { Anonymous, Callable } from './helpers';
import type { Infer } from './schema/infer';
import type { Presence, StandardSchema, TypeBox } from './schema/kinds';
import type { HasDefault } from './schema/presence';

/** Under `qualify/strict`, with the setting `strictSchema` on or off. */
export type StrictEntry = 'strict' | 'strict with any keyword';

/** How schemas are read. Outside `qualify/strict` it is the setting `strictSchema`. */
export type Strictness = boolean | StrictEntry;

/** The strictness of an `instance` that is made under `Parent`. */
export type InstanceStrictness<Parent, StrictSchema extends boolean> = Parent extends StrictEntry
  ? StrictSchema extends false
    ? 'strict with any keyword'
    : 'strict'
  : StrictSchema;

type NamesUndefined<S> =
  unknown extends Infer<S> ? false : undefined extends Infer<S> ? true : false;

/** These say for themselves whether they take `undefined`, under either entry. */
type OwnPresence =
  Callable | StandardSchema | TypeBox | Presence<unknown, unknown> | { required: false };

/** An argument's schema as it is read: under `qualify/strict`, a JSON Schema is required. */
export type ArgumentSchema<S, Strict> = Strict extends StrictEntry
  ? unknown extends Given<S>
    ? S
    : S extends OwnPresence
      ? S
      : S extends object
        ? true extends HasDefault<S> | NamesUndefined<S>
          ? S
          : Anonymous<Presence<'required', S>>
        : S
  : S;

export type ArgumentSchemas<List extends readonly unknown[], Strict> = Strict extends StrictEntry
  ? { [Index in keyof List]: ArgumentSchema<List[Index], Strict> } extends infer Each extends
      readonly unknown[]
    ? Each
    : never
  : List;
