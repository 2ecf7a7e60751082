import { MAX_LEVELS } from '../../../support/depth';
import { Scope } from '../../../support/generation';
import { isContainer, mayHideMembers, withChanges } from './copy';
import type { Fill, Part } from './steps';

// Faster forms of two steps. Call them in `tryGenerating`.

const MAX_LITERAL_SIZE = 100;

/** A longer list of keys takes longer to search than a spread does to copy. */
const MAX_KEYS_COPIED_BY_NAME = 12;

/** Makes `copy` from `value`, key by key while it has only those that its schema lists. */
function writeCopy(scope: Scope, listed: readonly string[]): string {
  // A key added to the result of a lone spread gives it a new shape each time, at 20 times the cost.
  const spread = '{ ...null, ...value }';
  if (listed.length > MAX_KEYS_COPIED_BY_NAME) return `const copy = ${spread};`;
  const copying = listed
    .map((key) => scope.add(key))
    .map(
      (key) => `if (key === ${key} && !(${key} in Object.prototype)) copy[${key}] = value[${key}];`,
    );
  return `let copy = {};
for (const key in value) {
${copying.join('\nelse ')}
else { copy = ${spread}; break; }
}`;
}

/**
 * `forProperties`, which is `plain`, with the keys written out.
 *
 * @param listed Every key under `properties`, with or without something to fill.
 */
export function generateForProperties(
  parts: ReadonlyMap<string, Part>,
  listed: readonly string[],
  plain: Fill,
): Fill {
  const scope = new Scope();
  const each = (joint: string, write: (key: string, at: number, part: Part) => string): string =>
    [...parts].map(([key, part], at) => write(scope.add(key), at, part)).join(joint);
  const read = (key: string, at: number, { make, fill }: Part): string => `
const given${at} = value[${key}];
const member${at} = given${at} === undefined
  ? ${make ? `${scope.add(make)}(level, copies)` : 'undefined'}
  : ${fill ? `${scope.add(fill)}(given${at}, level + 1, copies)` : `given${at}`};`;
  const isSame = (_: string, at: number): string => `Object.is(member${at}, given${at})`;
  return scope.evaluate(`return function fill(value, level, copies) {
if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
if (level > ${MAX_LEVELS} || ${each(' || ', (key) => `${key} in Object.prototype`)})
  return ${scope.add(plain)}(value, level, copies);
${each('', read)}
if (${each(' && ', isSame)}) return value;
if (Object.getPrototypeOf(value) !== Object.prototype || ${scope.add(mayHideMembers)}(value))
  return ${scope.add(withChanges)}(value, [
  ${each(', ', (key, at) => `{ key: ${key}, given: given${at}, member: member${at} }`)}]);
${writeCopy(scope, listed)}
${each('\n', (key, at) => `if (!${isSame(key, at)}) copy[${key}] = member${at};`)}
return copy;
};`) as Fill;
}

/** Stands in a value for the argument of its copier. */
export const GIVEN = Symbol('given');

/** `copyDeeply` of one value as a literal, unless it is large, odd or has a part twice. */
export function generateCopier(
  whole: unknown,
  kept: ReadonlySet<unknown>,
): ((given?: unknown) => unknown) | undefined {
  const scope = new Scope();
  const met = new Set<unknown>();
  function write(value: unknown): string | undefined {
    if (!isContainer(value) || kept.has(value)) return value === GIVEN ? 'given' : scope.add(value);
    const keys = Object.keys(value);
    const isArray = Array.isArray(value);
    const isOdd = isArray
      ? Reflect.ownKeys(value).length !== value.length + 1
      : Object.getPrototypeOf(value) !== Object.prototype || mayHideMembers(value);
    if (isOdd || met.has(value) || met.size + keys.length > MAX_LITERAL_SIZE) return undefined;
    met.add(value);
    const members = keys.map((key) => write(value[key]));
    if (members.includes(undefined)) return undefined;
    if (isArray) return `[${members.join()}]`;
    return `{ ${keys.map((key, at) => `[${scope.add(key)}]: ${String(members[at])}`).join()} }`;
  }
  const literal = write(whole);
  return literal ? (scope.evaluate(`return (given) => (${literal});`) as () => unknown) : undefined;
}
