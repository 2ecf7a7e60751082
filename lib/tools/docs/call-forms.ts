import type { Placement } from '../../types/options';
import type { Parameters } from './parameters';
import { typeText } from './type-text';
import type { Value } from './value-table';

type Form = readonly Value[];

// Under 'match' each optional slot doubles the number of forms.
const MAX_OPTIONAL_TO_LIST = 4;

function fromLeft(slots: Form): Form[] {
  const needed = slots.findLastIndex(({ required }) => required) + 1;
  return Array.from({ length: slots.length - needed + 1 }, (_, spare) =>
    slots.slice(0, needed + spare),
  );
}

function fromRight(slots: Form, optional: Form): Form[] {
  return Array.from({ length: optional.length + 1 }, (_, spare) => {
    const skipped = optional.slice(0, optional.length - spare);
    return slots.filter((slot) => !skipped.includes(slot));
  });
}

/** Whether every value that fits `later` fits `earlier`, as far as their schemas show it. */
function takesAllOf(earlier: Value, later: Value | undefined): boolean {
  if (earlier === later || earlier.schema === null) return true;
  const isTypeName = typeof earlier.schema === 'string';
  return isTypeName && typeText(earlier.schema) === typeText(later?.schema ?? null, later?.root);
}

/** Arguments take the earliest slots that fit, so a form that an earlier one hides is left out. */
function byMatching(slots: Form): Form[] {
  const forms = slots.reduceRight<Form[]>(
    (tails, slot) => [...tails.map((tail) => [slot, ...tail]), ...(slot.required ? [] : tails)],
    [[]],
  );
  const hides = (earlier: Form, form: Form): boolean =>
    earlier.length === form.length && earlier.every((slot, at) => takesAllOf(slot, form[at]));
  return forms
    .filter((form, index) => !forms.slice(0, index).some((earlier) => hides(earlier, form)))
    .sort((one, other) => one.length - other.length);
}

function namesBeforeCallback(parameters: Parameters, placement: Placement): string[][] {
  const { slots, rest, last, fewest } = parameters;
  const optional = slots.filter(({ required }) => !required);
  const more = rest ? [rest.name] : [];
  if (placement === 'match' && optional.length > MAX_OPTIONAL_TO_LIST) {
    return [[...slots.map(({ name, required }) => (required ? name : `[${name}]`)), ...more]];
  }
  let forms: Form[];
  if (placement === 'match') forms = byMatching(slots);
  else forms = placement === 'right' ? fromRight(slots, optional) : fromLeft(slots);
  return forms.flatMap((form) => {
    const names = form.map(({ name }) => name);
    if (form.length === slots.length) return [[...names, ...more]];
    return form.length + last.length >= fewest ? [names] : [];
  });
}

/** Each list of arguments that the placement allows, the shortest first: `path, callback`. */
export function callForms(parameters: Parameters, placement: Placement): string[] {
  const { callback } = parameters;
  const last = parameters.last.map(({ name }) => name);
  const without = namesBeforeCallback(parameters, placement).map((names) => [...names, ...last]);
  const withCallback = callback ? without.map((names) => [...names, callback.name]) : [];
  return [...(callback?.required ? [] : without), ...withCallback].map((names) => names.join(', '));
}
