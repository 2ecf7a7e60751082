import type { StandardIssue, StandardResult, Validate } from './protocol';

interface YupError {
  readonly message: unknown;
  readonly path?: string;
  readonly inner?: readonly YupError[];
}

interface YupSchema {
  /** Picks the schema that a `lazy` or a `when` stands for. */
  resolve(options: { value: unknown }): YupSchema;
  _validate(
    value: unknown,
    options: { abortEarly: boolean },
    onThrow: (thrown: unknown) => void,
    onEnd: (errors: readonly YupError[], output: unknown) => void,
  ): void;
}

/** A key of a path such as `tags[1].name` or `headers["a.b"]`. */
const KEY = /\[(\d+)\]|\["(.*?)"\]|[^.[]+/gs;

function toIssues(error: YupError): StandardIssue[] {
  if (error.inner?.length) return error.inner.flatMap(toIssues);
  const path = Array.from((error.path ?? '').matchAll(KEY), ([name, index, quoted]) =>
    index === undefined ? (quoted ?? name) : Number(index),
  );
  return [{ message: error.message, path, madeFrom: error }];
}

function toResult(errors: readonly YupError[], value: unknown): StandardResult {
  return errors.length > 0 ? { issues: errors.flatMap(toIssues) } : { value };
}

/** A transform may refuse a value by throwing yup's error. Anything else is thrown on. */
function refusal(thrown: unknown): StandardResult {
  const { name, inner } = Object(thrown) as { name?: unknown; inner?: unknown };
  if (name !== 'ValidationError' || !Array.isArray(inner)) throw thrown;
  return { issues: toIssues(thrown as YupError) };
}

function run(schema: YupSchema, value: unknown): StandardResult | Promise<StandardResult> {
  let outcome: (() => StandardResult) | undefined;
  let wake: ((ended: () => StandardResult) => void) | undefined;
  const end = (ended: () => StandardResult): void => {
    outcome = ended;
    wake?.(ended);
  };
  const onThrow = (thrown: unknown): void => {
    end(() => refusal(thrown));
  };
  try {
    schema.resolve({ value })._validate(value, { abortEarly: false }, onThrow, (errors, output) => {
      end(() => toResult(errors, output));
    });
  } catch (thrown) {
    onThrow(thrown);
  }
  if (outcome) return outcome();
  return new Promise<() => StandardResult>((resolve) => (wake = resolve)).then((ended) => ended());
}

/**
 * yup's `validate` always gives a promise, and its `validateSync` starts an asynchronous test and
 * then drops that test's promise. Both stand on `_validate`, which calls back as soon as it can.
 * Absent where the schema has no such method.
 */
export function yupValidator(
  schema: Partial<YupSchema> & { type?: unknown },
): Validate | undefined {
  if (!schema.resolve || !(schema._validate ?? schema.type === 'lazy')) return undefined;
  return (value) => run(schema as YupSchema, value);
}
