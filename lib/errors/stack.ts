/** The public function that the user called. Its frame and those above it are qualify's. */
export type Entry = object;

type Capture = (holder: object, entry: Entry) => void;

// Not every engine has these two, and frozen intrinsics make the limit read-only.
export const stacks = Error as { captureStackTrace?: Capture; stackTraceLimit?: number };

// JavaScriptCore (Bun, Safari), known by this member of its errors, drops the frame of a function
// that ends in a call. There `entry` may be off the stack while its caller is still on it.
export const dropsFrames = 'line' in new Error();

function hasFrames(error: Error): boolean {
  return /\n\s+at /.test(String(error.stack));
}

export function withFrameLimit<Result>(limit: number, work: () => Result): Result {
  const before = stacks.stackTraceLimit;
  if (before === undefined || !Reflect.set(stacks, 'stackTraceLimit', limit)) return work();
  try {
    return work();
  } finally {
    stacks.stackTraceLimit = before;
  }
}

/** Makes an error that has no stack yet, where one can be added. So the stack is walked once. */
export function withoutStack<Made extends Error>(make: () => Made): Made {
  return stacks.captureStackTrace ? withFrameLimit(0, make) : make();
}

/** Makes an error whose stack starts at the line that called `entry`. */
export function errorAt<Made extends Error>(entry: Entry, make: () => Made): Made {
  const error = withoutStack(make);
  stacks.captureStackTrace?.(error, entry);
  if (dropsFrames && !hasFrames(error)) stacks.captureStackTrace?.(error, errorAt);
  return error;
}

/** As `errorAt`, where `entry` may have returned: the stack then starts below `otherwise`. */
export function errorAtEither<Made extends Error>(
  entry: Entry,
  otherwise: Entry,
  make: () => Made,
): Made {
  const error = errorAt(entry, make);
  if (!hasFrames(error)) stacks.captureStackTrace?.(error, otherwise);
  return error;
}

/** Notes where `entry` was called. The answer, such as `app.js:12`, is worked out on demand. */
export function noteCallSite(entry: Entry): () => string | undefined {
  const holder: { stack?: unknown } = {};
  if (!dropsFrames) withFrameLimit(1, () => stacks.captureStackTrace?.(holder, entry));
  return () => /([^/\\(\n]+:\d+):\d+\)?$/m.exec(String(holder.stack))?.[1]?.replace(/^\s*at /, '');
}
