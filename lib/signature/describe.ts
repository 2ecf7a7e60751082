import type { Check, Json } from '../schema/check';
import { schemaToJson } from '../schema/to-json';
import type { SignatureDescription } from '../types/signature-description';
import { namesOf } from './names';
import { firstSlots } from './placement';
import { hasOptionalCallback, type Signature } from './signature';
import type { Slots } from './slots';

function jsonOf(check: Check | undefined): Json {
  return check ? schemaToJson(check.schema) : null;
}

/** A signature as plain JSON. What is absent is `null`, or for some options left out. */
export function describeSignature(signature: Signature, slots: Slots): SignatureDescription {
  const { terms, mode, slotCount, checks, callbackCheck } = signature;
  const { slots: names, callback } = namesOf(signature);
  // Slots past these are only a count, which `max` gives.
  const described = Math.max(checks.length, terms.rest && !terms.parameterNames ? 0 : names.length);
  const pinsCallback = mode === 'async' && terms.placement !== 'none' && !terms.rest;
  const parameters = firstSlots(pinsCallback ? slotCount : described).map((slot) => ({
    name: names[slot] ?? null,
    required: slots.isRequired(slot),
    schema: jsonOf(checks[slot]),
  }));
  if (mode === 'async') {
    parameters.push({
      name: (parameters.length <= slotCount ? callback : undefined) ?? null,
      required: !hasOptionalCallback(signature),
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
    ...(terms.description !== undefined && { description: terms.description }),
    ...(terms.parameterNames && { parameterNames: [...terms.parameterNames] }),
    ...(terms.promisify !== undefined && { promisify: terms.promisify }),
    ...(terms.last.length > 0 && { last: terms.last.map(jsonOf) }),
    ...(terms.throws && { throws: terms.throws.map(jsonOf) }),
  };
}
