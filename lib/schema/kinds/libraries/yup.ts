import type { StandardIssue, StandardResult, Validate } from './protocol';

interface YupError {
  readonly message: unknown;
  readonly path?: string;
  readonly inner?: readonly YupError[];
}

/** What `describe()` gives. */
interface Description {
  readonly type: string;
  readonly tests?: readonly { readonly name?: string }[];
  readonly fields?: Readonly<Record<string, Description>>;
  readonly innerType?: Description | readonly Description[];
}

interface YupSchema {
  describe(): Description;
  validate(value: unknown, options: { abortEarly: boolean }): Promise<unknown>;
  validateSync(value: unknown, options: { abortEarly: boolean }): unknown;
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

/** yup refuses a value by throwing its own error. Anything else is thrown on. */
function refusal(thrown: unknown): StandardResult {
  const { name, inner } = Object(thrown) as { name?: unknown; inner?: unknown };
  if (name !== 'ValidationError' || !Array.isArray(inner)) throw thrown;
  return { issues: toIssues(thrown as YupError) };
}

/** The names of yup's own tests, none of which waits. */
const BUILT_IN =
  /^(?:required|min|max|length|matches|email|url|uuid|datetime.*|integer|trim|string_case|is-value|noUnknown|exact)$/;

function mayWait({ type, tests = [], fields = {}, innerType = [] }: Description): boolean {
  if (type === 'lazy' || tests.some(({ name = '' }) => !BUILT_IN.test(name))) return true;
  return [Object.values(fields), innerType].flat().some(mayWait);
}

/**
 * yup's `validate` always gives a promise, and its `validateSync` starts an asynchronous test and
 * then drops that test's promise. So the first is used where a test of the user's may be awaited.
 */
export function yupValidator(given: Partial<YupSchema>): Validate | undefined {
  if (!given.describe || !given.validate || !given.validateSync) return undefined;
  const schema = given as YupSchema;
  const options = { abortEarly: false };
  let hasOwnTests: boolean | undefined;
  let isAsync = false;
  const awaiting = (value: unknown): Promise<StandardResult> =>
    schema.validate(value, options).then((output) => ({ value: output }), refusal);
  return (value, mayAwait) => {
    if (isAsync || (mayAwait && (hasOwnTests ??= mayWait(schema.describe()))))
      return awaiting(value);
    try {
      return { value: schema.validateSync(value, options) };
    } catch (thrown) {
      isAsync = thrown instanceof Error && thrown.message.includes('during a synchronous validate');
      return isAsync ? awaiting(value) : refusal(thrown);
    }
  };
}
