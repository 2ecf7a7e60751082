import { isPlainObject } from '../value-types';
import { giveUp } from './site';

/** Whether an object inside `root` has an `$id`, which could change where a `$ref` leads. */
export function holdsIdentifier(root: object): boolean {
  const found = new Set<unknown>(Object.values(root));
  for (const holder of found) {
    if (!Array.isArray(holder) && !isPlainObject(holder)) continue;
    if ('$id' in holder) return true;
    for (const member of Object.values(holder)) found.add(member);
  }
  return false;
}

/** What a reference such as `#/$defs/user` points to. */
export function follow(reference: string, root: unknown): unknown {
  if (!/^#\/[^%]*$/.test(reference)) giveUp();
  let target = root;
  for (const step of reference.split('/').slice(1)) {
    const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
    if (!Object.hasOwn(Object(target) as object, key)) giveUp();
    target = (target as Record<string, unknown>)[key];
  }
  return target ?? giveUp();
}
