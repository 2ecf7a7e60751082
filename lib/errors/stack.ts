import { oneLine, printable } from './text';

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

/** A line of a stack that has a position: V8's `at name (place)` and `at place`, or `name@place`. */
const FRAME = /^\s*at .*? \((.+:\d+:\d+)\)$|^(?:\s*at |[^/\n]*@)(.+:\d+:\d+)$/m;

function siteAmong(frames: number, entry: Entry): string | undefined {
  const holder: { stack?: unknown } = {};
  withFrameLimit(frames, () => stacks.captureStackTrace?.(holder, entry));
  const frame = typeof holder.stack === 'string' ? FRAME.exec(holder.stack) : undefined;
  return frame?.[1] ?? frame?.[2];
}

function siteBelow(entry: Entry): string | undefined {
  // Bun counts the frames above `entry` too.
  if (dropsFrames) return siteAmong(10, entry);
  // Each frame costs time, and the site keeps the whole text alive. The first has no position only
  // where a built-in, such as `map`, called `entry`.
  return siteAmong(1, entry) ?? siteAmong(2, entry);
}

/**
 * Where `entry` was called, such as `/app/users.js:12:20`. The stack is read at once: until then it
 * keeps the caller's `this` and variables alive.
 */
export function noteCallSite(entry: Entry): string | undefined {
  if (!dropsFrames) return siteBelow(entry);
  // Where the frame of `entry` was dropped, the answer is that for a function which is not running.
  const [site, ours] = [entry, fileAndLine].map(siteBelow);
  return site === ours ? undefined : site;
}

/** Ends the error's stack with the place where a function was wrapped, as one more frame. */
export function addWrappingFrame(error: Error, site: string): void {
  error.stack = `${String(error.stack)}\n    at <wrapped here> (${oneLine(site)})`;
}

/** How messages show a function: by its name, or else by the file and line of `site`. */
export function labelFor(name: string, site: string | undefined): () => string {
  if (name !== '') return () => `${printable(name)}()`;
  return () => (site ? `function at ${printable(fileAndLine(site))}` : 'anonymous function');
}

/** A call site without its folder and column: `users.js:12`. */
export function fileAndLine(site: string): string {
  return site.replace(/^.*[/\\]|:\d+$/g, '');
}
