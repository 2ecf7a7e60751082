import { contractOf } from '../call/wrapper';
import { defining, within } from '../errors/definition-failure';
import { bodyOf } from '../signature/callable';
import { describeSignature } from '../signature/describe';
import { isCallable } from '../support/values';
import type { SignatureDescription, UnionDescription } from '../types/signature-description';
import { membersOf } from './union';

export function signatureOf(value: unknown): SignatureDescription | UnionDescription | undefined {
  if (!isCallable(value)) return undefined;
  const members = membersOf(value);
  if (members) {
    return { name: value.name, overloads: members.map((member) => signatureOf(member) ?? null) };
  }
  const contract = contractOf(value);
  // What `invariant` made has the signature of what it guards.
  if (!contract) return signatureOf(bodyOf(value));
  return defining(contract.label(), signatureOf, () =>
    within(['options'], () => describeSignature(contract.signature, contract.slots)),
  );
}
