import { DefinitionFailure, within } from '../errors/definition-failure';
import type { Check } from '../schema/check';
import type { Environment } from '../schema/environment';
import { valueIn } from '../support/collections';
import type { Callable } from '../support/values';
import type { Mode } from './callable';
import { type Condition, conditionFunction, conditions } from './conditions';
import { distinctNames } from './names';
import { arrayOf, callable, count, flag, oneOf, readRecord, text } from './option-forms';

export type Placement = 'left' | 'right' | 'match' | 'none';

/** The settings that one function may have of its own. */
export interface Overrides {
  onError?: Callable;
  enforce?: boolean;
  disabled?: boolean;
}

/** The options of `create`, read and checked as far as they can be without a body. */
export interface Terms {
  readonly environment: Environment;
  readonly type: Mode | undefined;
  readonly placement: Placement;
  readonly min: number | undefined;
  readonly max: number | undefined;
  readonly validate: readonly (Check | undefined)[];
  readonly deepDefaults: boolean;
  readonly nullAsMissing: boolean;
  readonly rest: Check | undefined;
  /** The schemas of the fixed arguments that follow the variadic ones. */
  readonly last: readonly (Check | undefined)[];
  readonly args: Check | undefined;
  readonly context: Check | undefined;
  readonly returns: Check | undefined;
  readonly asyncValidate: readonly (Check | undefined)[];
  readonly yields: Check | undefined;
  readonly throws: readonly Check[] | undefined;
  readonly pre: readonly Condition[];
  readonly post: readonly Condition[];
  readonly old: Callable | undefined;
  readonly name: string | undefined;
  readonly parameterNames: readonly string[] | undefined;
  readonly description: string | undefined;
  readonly promisify: boolean | undefined;
  readonly once: boolean | undefined;
  readonly throwSync: boolean;
  readonly overrides: Overrides | undefined;
}

const NONE: readonly never[] = Object.freeze([]);

const formsByEnvironment = new WeakMap<Environment, ReturnType<typeof formsFor>>();

function formsFor(environment: Environment) {
  const inspected = (check: Check): Check => {
    check.inspect();
    const { signature } = check;
    if (signature && !beingRead.has(signature)) {
      within(['signature'], () => termsOfSignature(signature, environment));
    }
    return check;
  };
  const schema = (value: unknown): Check => inspected(environment.read(value));
  const input = (value: unknown): Check => schema(value).inDirection('input');
  const output = (value: unknown): Check => schema(value).inDirection('output');
  const result = (value: unknown): Check => output(value).forResult();
  const slots = (read: typeof schema) =>
    arrayOf('schemas', (entry) => (entry === undefined ? undefined : read(entry)));
  return {
    type: oneOf(['basic', 'async', 'promise', 'dual']),
    defaults: oneOf(['left', 'right', 'match', 'none']),
    min: count,
    max: (value: unknown) => (value === Infinity ? undefined : count(value)),
    length: count,
    validate: slots(input),
    deepDefaults: flag,
    nullAsMissing: flag,
    rest: input,
    last: slots(input),
    args: (value: unknown) =>
      inspected(environment.read(value).forArgumentList()).inDirection('input'),
    context: (value: unknown) => schema(value).forResult(),
    returns: result,
    asyncValidate: slots(output),
    yields: result,
    throws: arrayOf('schemas', result),
    pre: conditions,
    post: conditions,
    old: conditionFunction,
    name: text,
    parameterNames: distinctNames,
    description: text,
    promisify: flag,
    once: flag,
    throwSync: flag,
    onError: callable,
    enforce: flag,
    disabled: flag,
  };
}

function overridesIn({ onError, enforce, disabled }: Overrides): Overrides | undefined {
  const given = Object.entries({ onError, enforce, disabled }).filter(
    ([, value]) => value !== undefined,
  );
  return given.length === 0 ? undefined : Object.fromEntries(given);
}

/** Reads options once, or throws a `DefinitionFailure`. */
export function readTerms(options: unknown, environment: Environment): Terms {
  const forms = valueIn(formsByEnvironment, environment, () => formsFor(environment));
  const read = readRecord(options, forms, 'option');
  const min = read.length ?? read.min;
  const max = read.length ?? read.max;
  const { validate = NONE } = read;
  if (max !== undefined && min !== undefined && min > max) {
    throw new DefinitionFailure(`is ${min}, which is above max (${max})`, ['min']);
  }
  if (max !== undefined && validate.length > max) {
    throw new DefinitionFailure(`has more schemas (${validate.length}) than max (${max})`, [
      'validate',
    ]);
  }
  for (const option of ['asyncValidate', 'once', 'promisify'] as const) {
    if (option in read && read.type !== 'async')
      throw new DefinitionFailure("needs type: 'async'", [option]);
  }
  if (read.last && !read.rest) {
    const cure = 'add rest, or describe these arguments in validate';
    throw new DefinitionFailure(`is for arguments after variadic ones; ${cure}`, ['last']);
  }
  if (read.last && read.defaults === 'none') {
    throw new DefinitionFailure("moves arguments, so remove defaults: 'none'", ['last']);
  }
  const describesSlots =
    max !== undefined || read.validate !== undefined || read.last !== undefined;
  return Object.freeze({
    environment,
    type: read.type,
    placement: read.defaults ?? (describesSlots ? 'left' : 'none'),
    min,
    max,
    validate,
    deepDefaults: read.deepDefaults ?? false,
    nullAsMissing: read.nullAsMissing ?? false,
    rest: read.rest,
    last: read.last ?? NONE,
    args: read.args,
    context: read.context,
    returns: read.returns,
    asyncValidate: read.asyncValidate ?? NONE,
    yields: read.yields,
    throws: read.throws,
    pre: read.pre ?? NONE,
    post: read.post ?? NONE,
    old: read.old,
    name: read.name,
    parameterNames: read.parameterNames,
    description: read.description,
    promisify: read.promisify,
    once: read.once,
    throwSync: read.throwSync ?? false,
    overrides: overridesIn(read),
  });
}

const signatureTerms = new WeakMap<Environment, WeakMap<object, Terms>>();

// A signature may describe a function that takes or returns one of its own kind.
const beingRead = new Set<object>();

/** The terms of a schema's `signature` object: the same ones each time. */
export function termsOfSignature(signature: object, environment: Environment): Terms {
  const known = valueIn(signatureTerms, environment, () => new WeakMap<object, Terms>());
  return valueIn(known, signature, () => {
    beingRead.add(signature);
    try {
      return readTerms(signature, environment);
    } finally {
      beingRead.delete(signature);
    }
  });
}
