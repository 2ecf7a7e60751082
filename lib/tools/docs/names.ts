import { isIdentifier } from '../../errors/path';

/** `options.retries`, or `options["retry-after"]`. With no owner, the key alone. */
export function member(owner: string, key: string): string {
  if (owner === '') return key;
  return isIdentifier(key) ? `${owner}.${key}` : `${owner}[${JSON.stringify(key)}]`;
}
