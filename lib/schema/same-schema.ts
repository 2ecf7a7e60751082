import { valueIn } from '../support/collections';
import { equal } from '../support/equality/equal';
import { isPlainObject, isRegExp, isValidDate } from '../support/values';
import { isStandardSchema } from './kind';
import { isCollection } from './tokens';

function isStructure(value: unknown): value is Record<PropertyKey, unknown> {
  return Array.isArray(value) || (isPlainObject(value) && !isStandardSchema(value));
}

function isSameLeaf(one: unknown, other: unknown): boolean {
  if (isRegExp(one) && isRegExp(other)) return String(one) === String(other);
  const isCopied = isValidDate(one) || isCollection(one);
  return isCopied && equal(one, other);
}

/** Whether two snapshots say the same, whatever the order of their keys. */
export function isSameSchema(first: unknown, second: unknown): boolean {
  const compared = new Map<object, Set<object>>();

  function isSame(one: unknown, other: unknown): boolean {
    if (Object.is(one, other)) return true;
    if (!isStructure(one) || !isStructure(other)) return isSameLeaf(one, other);
    const partners = valueIn(compared, one, () => new Set());
    if (partners.has(other)) return true;
    partners.add(other);
    const keys = Reflect.ownKeys(one);
    return (
      Array.isArray(one) === Array.isArray(other) &&
      keys.length === Reflect.ownKeys(other).length &&
      keys.every((key) => Object.hasOwn(other, key) && isSame(one[key], other[key]))
    );
  }

  return isSame(first, second);
}
