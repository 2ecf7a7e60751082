import { isThenable } from '../../../support/promises';
import type { StandardIssue, StandardResult, StandardSchema, Validate } from './protocol';
import { timingOf, type Timing, type ZodPart } from './zod-timing';

// zod's `~standard.validate` tries a schema synchronously, swallows whatever that throws, and runs
// the schema again. So a check runs twice, and nobody handles the first run's promise.

interface Payload {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

interface Zod4Schema extends StandardSchema {
  readonly _zod: ZodPart['_zod'] & {
    run(payload: Payload, context: { async: Timing }): Payload | Promise<Payload>;
  };
  clone(): Zod4Schema;
}

interface Zod3Result {
  readonly data?: unknown;
  readonly error?: { readonly issues: readonly StandardIssue[] };
}

interface Zod3Schema {
  safeParse(value: unknown): Zod3Result;
  safeParseAsync(value: unknown): Promise<Zod3Result>;
}

/**
 * Where zod cannot go on from a promise, it throws. That value alone is then judged again, since
 * the schema is known to be asynchronous from there on.
 */
function untilAsync(attempt: Validate, awaiting: Validate): Validate {
  let isAsync = false;
  function retry(thrown: unknown, value: unknown): unknown {
    const { message } = Object(thrown) as { message?: unknown };
    if (typeof message !== 'string' || !/synchronous parse/i.test(message)) throw thrown;
    isAsync = true;
    return awaiting(value);
  }
  return (value) => {
    if (isAsync) return awaiting(value);
    try {
      const result = attempt(value);
      return isThenable(result)
        ? result.then(null, (thrown: unknown) => retry(thrown, value))
        : result;
    } catch (thrown) {
      return retry(thrown, value);
    }
  };
}

/** `run` leaves its issues unworded. A copy that takes a finished run for its own words them. */
function wordingCopyOf(schema: Zod4Schema): StandardSchema {
  const copy = schema.clone();
  copy._zod.run = ({ value }) => value as Payload;
  return copy;
}

function zod4Validator(schema: Zod4Schema): Validate {
  let wording: StandardSchema | undefined;
  let known: { timing: Timing } | undefined;
  function toResult(payload: Payload): unknown {
    if (payload.issues.length === 0) return { value: payload.value };
    return (wording ??= wordingCopyOf(schema))['~standard'].validate(payload);
  }
  function run(value: unknown, timing: Timing): unknown {
    const payload = schema._zod.run({ value, issues: [] }, { async: timing });
    return isThenable(payload) ? payload.then(toResult) : toResult(payload);
  }
  return untilAsync(
    (value) => run(value, (known ??= { timing: timingOf(schema) }).timing),
    (value) => run(value, true),
  );
}

function zod3Validator(schema: Zod3Schema): Validate {
  const toResult = ({ data, error }: Zod3Result): StandardResult =>
    error ? { issues: error.issues } : { value: data };
  return untilAsync(
    (value) => toResult(schema.safeParse(value)),
    (value) => schema.safeParseAsync(value).then(toResult),
  );
}

/** Absent where the schema has only `~standard`, as the result of `z.toJSONSchema` does. */
export function zodValidator(schema: Partial<Zod4Schema & Zod3Schema>): Validate | undefined {
  if (schema._zod?.run && schema.clone) return zod4Validator(schema as Zod4Schema);
  return schema.safeParse && schema.safeParseAsync && zod3Validator(schema as Zod3Schema);
}
