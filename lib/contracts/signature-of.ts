import { contractOf } from '../call/wrapper';
import { defining, within } from '../errors/mistake';
import { isCallable } from '../signature/callable';
import { describeSignature } from '../signature/describe';
import type { SignatureDescription, UnionDescription } from '../types/signature-description';
import { methodBehind } from './invariant/guard-method';
import { membersOf } from './union';

export function signatureOf(value: unknown): SignatureDescription | UnionDescription | undefined {
  if (!isCallable(value)) return undefined;
  const wrapper = methodBehind(value);
  const members = membersOf(wrapper);
  if (members) {
    return { name: wrapper.name, overloads: members.map((member) => signatureOf(member) ?? null) };
  }
  const contract = contractOf(wrapper);
  if (!contract) return undefined;
  return defining(contract.label(), signatureOf, () =>
    within(['options'], () => describeSignature(contract.signature, contract.slots)),
  );
}
