import { DefinitionFailure } from '../../errors/definition-failure';
import { quote } from '../../errors/text';
import { nameOf } from '../../support/reflection';
import { engine, isRecord, kindOf, root, valueTypes, wrongForm } from '../core';
import { withName } from '../with-name';

type Predicate = (value: unknown) => unknown;

const withContract = new WeakSet<object>();

export function hasContract(value: unknown): boolean {
  if (typeof value !== 'function') return false;
  // Describing a signature is slow, and `@contract` asks on every call.
  if (!withContract.has(value) && root.signatureOf(value)) withContract.add(value);
  return withContract.has(value);
}

/** A message says "must satisfy" and the predicate's name, which a minifier would change. */
function named(name: string, predicate: Predicate): Predicate {
  return withName(predicate, `@${name}`);
}

const PREDICATES: Record<string, Predicate> = {
  iterable: (value) => typeof Reflect.get(Object(value), Symbol.iterator) === 'function',
  truthy: (value) => Boolean(value),
  falsy: (value) => !value,
  notnull: (value) => value !== null,
  safe: (value) => value !== null && value !== undefined,
  contract: hasContract,
};

/** What this entry's own names stand for: a type name or a predicate. They hide the root's. */
export const registry = new Map<string, unknown>([
  ['bool', 'boolean'],
  ['hash', 'object'],
  ['defined', 'any'],
  ...Object.entries(PREDICATES).map(([name, predicate]) => [name, named(name, predicate)] as const),
]);

/** The predicates that are known to accept `undefined`, without being asked. */
export const acceptingUndefined: ReadonlySet<unknown> = new Set(
  ['falsy', 'notnull'].map((name) => registry.get(name)),
);

export function hasAnnotation(given: unknown): boolean {
  if (typeof given !== 'string') return false;
  const name = given.replace(/^@/, '');
  return (
    registry.has(name) || valueTypes.has(name) || engine.environment.lookUp(name) !== undefined
  );
}

function readEntry([given, predicate]: [unknown, unknown]): [string, unknown] {
  if (typeof given !== 'string')
    throw new DefinitionFailure(`the name ${wrongForm('a string', given).problem}`);
  const name = given.replace(/^@/, '');
  if (!/^[^\s@|?()[\]*,]+$/.test(name)) {
    throw new DefinitionFailure(`the name ${quote(given)} could not be written as an annotation`);
  }
  if (typeof predicate !== 'function') {
    throw new DefinitionFailure(
      `the predicate of ${quote(name)} ${wrongForm('a function', predicate).problem}`,
    );
  }
  // A class, a Standard Schema or a validator of Ajv's is more than its answer, and stays as it is.
  const isBare = nameOf(predicate) === '' && Object.keys(predicate).length === 0;
  return [
    name,
    isBare && kindOf(predicate) === 'predicate' ? named(name, predicate as Predicate) : predicate,
  ];
}

/** Throws a `DefinitionFailure`, and then registers nothing. */
export function registerAll(first: unknown, second: unknown): void {
  const given: [unknown, unknown][] = isRecord(first) ? Object.entries(first) : [[first, second]];
  for (const [name, predicate] of given.map(readEntry)) registry.set(name, predicate);
}
