import { DefinitionFailure } from '../errors/definition-failure';
import { counted, quote } from '../errors/text';
import { arrayOf, text } from './option-forms';
import type { Signature } from './signature';

/** The names of a function's parameters, where `parameterNames` or the body's source gives them. */
export interface ParameterNames {
  readonly slots: readonly (string | undefined)[];
  readonly rest: string | undefined;
  readonly last: readonly (string | undefined)[];
  readonly callback: string | undefined;
}

/** Reads the option `parameterNames`. */
export function distinctNames(value: unknown): string[] {
  const names = arrayOf('strings', text)(value);
  const seen = new Set<string>();
  names.forEach((name, index) => {
    if (name === '') throw new DefinitionFailure('must not be empty', [index]);
    if (seen.has(name)) throw new DefinitionFailure(`repeats the name ${quote(name)}`, [index]);
    seen.add(name);
  });
  return names;
}

export function rejectSurplusNames({ terms, slotCount, mode }: Signature): void {
  const { parameterNames = [], rest, last } = terms;
  const count = slotCount + (rest ? 1 : 0) + last.length + (mode === 'async' ? 1 : 0);
  if (parameterNames.length <= count) return;
  throw new DefinitionFailure(
    `has ${counted(parameterNames.length, 'name')} for ${counted(count, 'parameter')}; ` +
      'remove some, or describe the other parameters with validate or max',
    ['parameterNames'],
  );
}

/** `parameterNames` lists the slots, then one name for `rest`, those of `last`, and the callback. */
export function namesOf({ terms, slotCount, mode, source }: Signature): ParameterNames {
  const { parameterNames = [], rest, last } = terms;
  const written = source.parameters.names;
  const others = parameterNames.slice(slotCount);
  const length = Math.min(slotCount, Math.max(written.length, parameterNames.length));
  return {
    slots: Array.from({ length }, (_, slot) => parameterNames[slot] ?? written[slot]),
    rest: rest && others.shift(),
    last: last.map(() => others.shift()),
    callback:
      mode === 'async'
        ? (others[0] ?? (last.length > 0 ? undefined : written[slotCount]))
        : undefined,
  };
}
