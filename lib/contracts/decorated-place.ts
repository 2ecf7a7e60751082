import { printable, withArticle } from '../errors/text';
import { isRecord } from '../signature/option-forms';

/** The second argument of a standard decorator. */
export interface Context {
  readonly kind: string;
  readonly name: string | symbol;
  readonly static?: boolean;
  readonly addInitializer?: (initializer: (this: object) => void) => void;
}

/** What a decorator stands on. */
export interface DecoratedPlace {
  /** For a message: "a parameter". */
  readonly name: string;
  /** The decorator is given one function, which it can replace. */
  readonly holdsFunction: boolean;
  /** Absent under `experimentalDecorators`. */
  readonly context?: Context;
}

const KINDS_WITH_FUNCTION = new Set(['class', 'method', 'getter', 'setter', 'field']);

function standardPlace(context: Context): DecoratedPlace {
  const { kind } = context;
  const name = withArticle(kind === 'accessor' ? 'auto-accessor' : printable(kind));
  return { name, holdsFunction: KINDS_WITH_FUNCTION.has(kind), context };
}

function isDescriptor(value: unknown): boolean {
  return isRecord(value) && ['value', 'get', 'set', 'initializer'].some((part) => part in value);
}

function experimentalPlace(descriptor: unknown): DecoratedPlace {
  // Babel describes a field by its initializer, and TypeScript not at all.
  if (!isRecord(descriptor) || 'initializer' in descriptor) {
    return { name: 'a field under experimentalDecorators', holdsFunction: false };
  }
  const { get, set } = descriptor;
  if (get && set) return { name: 'a getter and a setter at once', holdsFunction: false };
  return { name: get || set ? 'an accessor' : 'a method', holdsFunction: true };
}

/**
 * Reads a decorator's arguments. It gives nothing for a plain call, which is also how a class is
 * decorated under `experimentalDecorators`. `map` and its like add a key and the collection.
 */
export function placeOf(given: readonly unknown[]): DecoratedPlace | undefined {
  const [, second, third] = given;
  if (isRecord(second) && typeof second.kind === 'string') {
    return standardPlace(second as unknown as Context);
  }
  if (typeof third === 'number') return { name: 'a parameter', holdsFunction: false };
  const isKey = ['string', 'symbol', 'number'].includes(typeof second);
  const isMember = isKey && given.length === 3 && (third === undefined || isDescriptor(third));
  return isMember ? experimentalPlace(third) : undefined;
}
