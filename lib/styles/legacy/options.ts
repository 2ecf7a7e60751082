import { DefinitionFailure, within } from '../../errors/definition-failure';
import { count, optionIn, wrongForm } from '../core';

/** The options of 0.0.5, read once. */
export interface LegacyOptions {
  readonly hasCallback: boolean;
  readonly min: number | undefined;
  readonly max: number | undefined;
  /** `undefined` is put in front of the arguments until there are this many. */
  readonly padTo: number;
  readonly validate: readonly unknown[];
  readonly returns: unknown;
}

const MAX_PADDING = 1000;

/** 0.0.5 took `0` for no limit, and compared with a string of digits as with a number. */
function limit(options: Record<string, unknown>, key: string): number | undefined {
  const given = optionIn(options, key);
  if (!given || given === Infinity) return undefined;
  return within([key], () => count(typeof given === 'string' ? Number(given) : given));
}

/** Throws a `DefinitionFailure` for options under which 0.0.5 would have failed every call. */
export function readLegacyOptions(given: unknown): LegacyOptions {
  if (Object(given) !== given) throw wrongForm('an object of options', given);
  const options = given as Record<string, unknown>;
  const [type, defaults, validate, returns] = ['type', 'defaults', 'validate', 'returns'].map(
    (key) => optionIn(options, key),
  );
  const length = limit(options, 'length');
  const max = length ?? limit(options, 'max');
  const padTo = defaults === 'right' ? (max ?? 0) : 0;
  if (padTo > MAX_PADDING) {
    throw new DefinitionFailure(`must be at most ${MAX_PADDING} under defaults: 'right'`, ['max']);
  }
  if (validate && !Array.isArray(validate))
    throw new DefinitionFailure('must be an Array!', ['validate']);
  return {
    hasCallback: type === 'async',
    min: length ?? limit(options, 'min'),
    max,
    padTo,
    validate: Array.isArray(validate) ? Array.from<unknown>(validate) : [],
    returns: returns ? returns : undefined,
  };
}
