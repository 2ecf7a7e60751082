/** A schema or a check of zod 4, with the definition that zod offers to libraries. */
export interface ZodPart {
  readonly _zod: { readonly def: Readonly<Record<string, unknown>> };
}

/**
 * The `async` of a zod run. `false` is several times as fast, and throws on a promise. `undefined`
 * waits where it has to, but not for a transform of zod/mini. `true` waits for every such transform.
 */
export type Timing = boolean | undefined;

/** A getter in a shape can make new schemas without end. */
const MAX_PARTS = 500;

/** What runs a function of the user's that may give a promise, or hides what it holds. */
const MAY_WAIT: readonly unknown[] = ['custom', 'lazy', 'promise'];

function isPart(value: unknown): value is ZodPart {
  return (value as Partial<ZodPart> | null | undefined)?._zod?.def !== undefined;
}

function partsIn({ _zod: { def } }: ZodPart): ZodPart[] {
  // Reading `defaultValue` would call the user's function.
  const keys = Object.keys(def).filter((key) => key !== 'defaultValue');
  const held = keys.flatMap((key) => def[key]);
  const shape = (def.shape ?? {}) as Record<PropertyKey, unknown>;
  return [...held, ...Reflect.ownKeys(shape).map((key) => shape[key])].filter(isPart);
}

export function timingOf(schema: ZodPart): Timing {
  let timing: Timing = false;
  const parts = new Set([schema]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) return undefined;
    const { type, check, transform } = part._zod.def;
    if (Object.prototype.toString.call(transform) === '[object AsyncFunction]') return true;
    if (transform || MAY_WAIT.includes(type) || MAY_WAIT.includes(check)) timing = undefined;
    for (const inner of partsIn(part)) parts.add(inner);
  }
  return timing;
}
