import { wrappingOf } from '../signature/callable';
import type { Callable } from '../support/values';
import type { SignatureDescription, UnionDescription } from '../types/signature-description';

export function signatureOf(value: unknown): SignatureDescription | UnionDescription | undefined {
  const wrapping = wrappingOf(value);
  if (!wrapping) return undefined;
  const { members, contract, body } = wrapping;
  if (members) {
    const overloads = members.map((member) => signatureOf(member) ?? null);
    return { name: (value as Callable).name, overloads };
  }
  // What `invariant` made has the signature of what it guards.
  return contract ? contract.describe(signatureOf) : signatureOf(body);
}
