import { type GenerationSettings, Scope, tryGenerating } from '../../../support/generation';
import { isPlainObject } from '../../../support/values';
import type { Filler } from '../../check';
import { readProperty } from '../../properties';
import { MAX_LEVELS, TooDeep } from '../../runtime/depth';
import { copyObject, setOwn } from './copy';

/** What each `Fill` has made of each object so far, during one call. */
type Copies = Map<Fill, Map<unknown, unknown>>;

/** Returns the value with its defaults: itself where none is missing, or else a copy. */
export type Fill = (value: unknown, level: number, copies?: Copies) => unknown;

export interface Part {
  /** Gives the value of a part that is `undefined`. */
  readonly makeDefault: (() => unknown) | undefined;
  readonly fillInside: Fill | undefined;
}

function filled(
  { makeDefault, fillInside }: Part,
  given: unknown,
  level: number,
  copies?: Copies,
): unknown {
  if (given === undefined) return makeDefault?.();
  return fillInside ? fillInside(given, level + 1, copies) : given;
}

function refuseTooDeep(level: number): void {
  if (level > MAX_LEVELS) throw new TooDeep();
}

function plainForProperties(parts: ReadonlyMap<string, Part>): Fill {
  return (value, level, copies) => {
    if (!isPlainObject(value)) return value;
    refuseTooDeep(level);
    let copy: object | undefined;
    for (const [key, part] of parts) {
      const given = readProperty(value, key);
      const member = filled(part, given, level, copies);
      if (!Object.is(member, given)) setOwn((copy ??= copyObject(value)), key, member);
    }
    return copy ?? value;
  };
}

function writeProperty(scope: Scope, key: string, { makeDefault, fillInside }: Part): string {
  const name = scope.add(key);
  // A key added to the result of a lone spread gives it a new shape each time, at 20 times the cost.
  const set = `(copy ??= { ...null, ...value })[${name}] =`;
  const inside = `const member = ${scope.add(fillInside)}(given, level + 1, copies);
if (!Object.is(member, given)) ${set} member;`;
  return `{
const given = value[${name}];
if (given === undefined) { ${makeDefault ? `${set} ${scope.add(makeDefault)}();` : ''} }
else { ${fillInside ? inside : ''} }
}`;
}

function generatedForProperties(parts: ReadonlyMap<string, Part>, plain: Fill): Fill {
  const scope = new Scope();
  // Plain reads and writes are right for a literal, unless `Object.prototype` has one of the keys.
  const doubts = [...parts.keys()].map((key) => ` || ${scope.add(key)} in Object.prototype`);
  // Asking for the prototype costs more than all else, so a value that lacks nothing is spared it.
  const isWhole = [...parts].map(([key, { fillInside }]) =>
    fillInside ? 'false' : `value[${scope.add(key)}] !== undefined`,
  );
  return scope.evaluate(`return function fill(value, level, copies) {
if (typeof value !== 'object' || value === null) return value;
if (level > ${MAX_LEVELS}${doubts.join('')}) return ${scope.add(plain)}(value, level, copies);
if (${isWhole.join(' && ')}) return value;
if (Object.getPrototypeOf(value) !== Object.prototype) return ${scope.add(plain)}(value, level, copies);
let copy;
${[...parts].map(([key, part]) => writeProperty(scope, key, part)).join('\n')}
return copy ?? value;
};`) as Fill;
}

export function forProperties(
  parts: ReadonlyMap<string, Part>,
  settings: GenerationSettings,
): Fill {
  const plain = plainForProperties(parts);
  return tryGenerating(settings, () => generatedForProperties(parts, plain)) ?? plain;
}

/** Fills an object once however many ways lead to it, so its copy is shared as it was. */
export function sharing(fill: Fill): Fill {
  return (value, level, copies = new Map()) => {
    const made = copies.get(fill) ?? new Map<unknown, unknown>();
    if (made.size === 0) copies.set(fill, made);
    if (!made.has(value)) made.set(value, fill(value, level, copies));
    return made.get(value);
  };
}

export function forItems(prefix: readonly Part[], others: Part | undefined): Fill {
  return (value, level, copies) => {
    if (!Array.isArray(value)) return value;
    refuseTooDeep(level);
    let copy: unknown[] | undefined;
    for (let index = 0; index < Math.max(value.length, prefix.length); index++) {
      const part = prefix[index] ?? others;
      // A default after a missing item that has none would leave a hole.
      if (!part || (index >= value.length && !part.makeDefault)) break;
      const item = filled(part, value[index], level, copies);
      if (!Object.is(item, value[index])) (copy ??= value.slice())[index] = item;
    }
    return copy ?? (value as unknown[]);
  };
}

/** A value that is too deep stays as it is, for its check to refuse. */
export function unlessTooDeep(fill: Fill, value: unknown): unknown {
  try {
    return fill(value, 0);
  } catch (thrown) {
    if (thrown instanceof TooDeep) return value;
    throw thrown;
  }
}

export function forSlot({ makeDefault, fillInside }: Part, settings: GenerationSettings): Filler {
  if (!fillInside) return (value) => (value === undefined ? makeDefault?.() : value);
  const scope = new Scope();
  const generated = tryGenerating(settings, () =>
    scope.evaluate(`return function filler(value) {
if (value === undefined) return ${scope.add(makeDefault)}?.();
return ${scope.add(unlessTooDeep)}(${scope.add(fillInside)}, value);
};`),
  ) as Filler | undefined;
  return (
    generated ??
    ((value) => (value === undefined ? makeDefault?.() : unlessTooDeep(fillInside, value)))
  );
}

export function inTurn(fills: readonly Fill[]): Fill | undefined {
  if (fills.length < 2) return fills[0];
  return (value, level, copies) =>
    fills.reduce((reached, fill) => fill(reached, level, copies), value);
}
