import type { Check, Json } from '../schema/check';
import type { SignatureDescription } from '../types/signature-description';
import { firstSlots } from './placement';
import type { Signature } from './signature';
import type { Slots } from './slots';

function jsonOf(check: Check | undefined): Json {
  // A copy, so that a change to the description reaches no other.
  return check ? (JSON.parse(JSON.stringify(check.toJson())) as Json) : null;
}

/** A signature as plain JSON. What is absent is `null`. */
export function describeSignature(signature: Signature, slots: Slots): SignatureDescription {
  const { terms, mode, slotCount, checks, callbackCheck } = signature;
  const { names } = signature.source.parameters;
  // Slots past these are only a count, which `max` gives.
  const described = Math.max(checks.length, terms.rest ? 0 : Math.min(slotCount, names.length));
  const pinsCallback = mode === 'async' && terms.placement !== 'none' && !terms.rest;
  const parameters = firstSlots(pinsCallback ? slotCount : described).map((slot) => ({
    name: names[slot] ?? null,
    required: slots.isRequired(slot),
    schema: jsonOf(checks[slot]),
  }));
  if (mode === 'async') {
    parameters.push({
      name: (parameters.length <= slotCount ? names[slotCount] : undefined) ?? null,
      required: !callbackCheck?.saysOptional,
      schema: jsonOf(callbackCheck) ?? 'function',
    });
  }
  return {
    name: signature.name,
    type: mode,
    defaults: terms.placement,
    min: terms.min ?? null,
    max: terms.max ?? null,
    parameters,
    rest: jsonOf(terms.rest),
    args: jsonOf(terms.args),
    context: jsonOf(terms.context),
    returns: jsonOf(terms.returns),
    yields: jsonOf(terms.yields),
    pre: terms.pre.map(({ message }) => message),
    post: terms.post.map(({ message }) => message),
  };
}
