import { describeType } from '../../errors/describe-value';
import { MAX_ISSUES } from '../../errors/failure';
import type { RawIssue } from '../../errors/issue';
import { oneLine } from '../../errors/text';
import { isThenable } from '../../support/promises';
import type { Verdict } from '../check';
import { BaseCheck } from './base-check';
import type { StandardIssue, StandardResult, StandardSchema, Validate } from './libraries/protocol';
import { yupValidator } from './libraries/yup';
import { zodValidator } from './libraries/zod';
import { explainUnion, type ZodIssue } from './libraries/zod-union';
import { acceptsOnTrial, after, type Answer, failure } from './verdicts';

function keyOf(step: unknown): PropertyKey {
  const key = typeof step === 'object' && step !== null && 'key' in step ? step.key : step;
  const isKey = typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
  // The key of a `Map` can be any value.
  return isKey ? key : describeType(key);
}

function toRawIssue(issue: StandardIssue): RawIssue {
  const { message, path = [], madeFrom = issue } = issue;
  return {
    path: Array.from(path, keyOf),
    keyword: 'standard',
    expected: oneLine(String(message)),
    value: undefined,
    received: false,
    params: () => madeFrom,
  };
}

function toVerdict(result: unknown, value: unknown, vendor: unknown): Verdict {
  const isResult = typeof result === 'object' && result !== null;
  const { issues, value: output }: StandardResult = isResult ? result : { issues: [] };
  if (!issues) return { kind: 'output', value: output };
  if (!issues.length) return failure('standard', 'must satisfy its schema', value);
  const length = Math.min(issues.length, MAX_ISSUES);
  const found = Array.from({ length }, (_, index) => issues[index] as StandardIssue);
  const explained =
    vendor === 'zod' ? found.flatMap((issue) => explainUnion(issue as ZodIssue, value)) : found;
  return { kind: 'failed', issues: explained.slice(0, MAX_ISSUES).map(toRawIssue) };
}

/** By vendor: the libraries whose `~standard` waits needlessly, or runs a check twice. */
const OWN_VALIDATORS = new Map<unknown, (schema: object) => Validate | undefined>([
  ['yup', yupValidator],
  ['zod', zodValidator],
]);

function validatorOf(schema: StandardSchema): Validate {
  const standard = schema['~standard'];
  return OWN_VALIDATORS.get(standard.vendor)?.(schema) ?? ((value) => standard.validate(value));
}

/** A schema of zod, valibot, arktype or any other library that has `~standard`. */
export class StandardCheck extends BaseCheck {
  override readonly transforms = true;
  readonly #vendor = (this.schema as StandardSchema)['~standard'].vendor;
  readonly #validate = validatorOf(this.schema as StandardSchema);
  #isRequired: boolean | undefined;

  run(value: unknown, mayAwait?: boolean): Answer {
    const result = this.#validate(value, mayAwait);
    if (!isThenable(result)) return toVerdict(result, value, this.#vendor);
    return after(result, (settled) => toVerdict(settled, value, this.#vendor));
  }

  override isRequired(): boolean {
    return (this.#isRequired ??= !acceptsOnTrial(this, undefined));
  }
}
