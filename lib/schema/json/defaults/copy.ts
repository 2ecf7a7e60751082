import { type GenerationSettings, Scope, tryGenerating } from '../../../support/generation';
import { isPlainObject } from '../../../support/values';

const LARGEST_LITERAL = 100;

type Container = Record<PropertyKey, unknown>;

function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

/** Sets a key that may be `__proto__`, or read-only on a frozen `Object.prototype`. */
export function setOwn(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

export function copyObject(object: object): object {
  const isBare = Object.getPrototypeOf(object) === null;
  return isBare ? Object.assign(Object.create(null) as object, object) : { ...object };
}

/** The defaults that are handed on as they are, also from inside another default. */
type Kept = ReadonlySet<unknown>;

function copyDeeply(value: unknown, kept: Kept, copies: Map<unknown, object>): unknown {
  if (!isContainer(value) || kept.has(value)) return value;
  const known = copies.get(value);
  if (known) return known;
  const copy = Array.isArray(value) ? value.slice() : copyObject(value);
  copies.set(value, copy);
  for (const [key, member] of Object.entries(value)) {
    if (isContainer(member)) setOwn(copy, key, copyDeeply(member, kept, copies));
  }
  return copy;
}

/** An expression for a copy, or nothing for a value that a literal cannot or should not write. */
function writeCopy(
  value: unknown,
  kept: Kept,
  scope: Scope,
  met: Set<unknown>,
): string | undefined {
  if (!isContainer(value) || kept.has(value)) return scope.add(value);
  const isLarge = met.size + Object.keys(value).length > LARGEST_LITERAL;
  if (isLarge || met.has(value) || Object.getPrototypeOf(value) === null) return undefined;
  met.add(value);
  const write = (member: unknown): string | undefined => writeCopy(member, kept, scope, met);
  if (Array.isArray(value) && !value.some(isContainer)) return `${scope.add(value)}.slice()`;
  const parts = Array.isArray(value)
    ? Array.from(value, write)
    : Object.entries(value).map(([key, member]) => {
        const copy = write(member);
        return copy && `[${scope.add(key)}]: ${copy}`;
      });
  if (parts.includes(undefined)) return undefined;
  return Array.isArray(value) ? `[${parts.join()}]` : `{ ${parts.join()} }`;
}

/** Gives a default's plain objects and arrays afresh for each call. */
export function copierOf(value: unknown, kept: Kept, settings: GenerationSettings): () => unknown {
  if (!isContainer(value) || kept.has(value)) return () => value;
  const generated = tryGenerating(settings, () => {
    const scope = new Scope();
    const copy = writeCopy(value, kept, scope, new Set());
    return copy === undefined ? undefined : scope.evaluate(`return () => (${copy});`);
  }) as (() => unknown) | undefined;
  return generated ?? (() => copyDeeply(value, kept, new Map()));
}
