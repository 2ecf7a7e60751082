import { formatPath, type Path } from './path';
import { QualifyError } from './qualify-error';
import { type Entry, errorAt } from './stack';

/**
 * A fault in options or a schema, on its way to the public function that was called. Each reader
 * that it passes adds its key to `path`; `toDefinitionError` then words it.
 */
export class DefinitionFailure extends Error {
  /** @param problem The rest of a sentence about the place: `has an unknown keyword "typ"`. */
  constructor(
    readonly problem: string,
    readonly path: Path = [],
  ) {
    super(problem);
  }
}

/** Places a `DefinitionFailure` under `path`; all else stays as it is. */
export function under(path: Path, thrown: unknown): unknown {
  if (!(thrown instanceof DefinitionFailure)) return thrown;
  return new DefinitionFailure(thrown.problem, [...path, ...thrown.path]);
}

/** Runs `read`, and places any `DefinitionFailure` that it throws under `path`. */
export function within<Result>(path: Path, read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    throw under(path, thrown);
  }
}

/** A definition error whose stack starts at the line that called `entry`. */
export function definitionError(message: string, entry: Entry, functionName = ''): QualifyError {
  const reason = message.replace(/^.*?\): /, '');
  const details = { code: 'ERR_QUALIFY_DEFINITION', functionName, reason } as const;
  return errorAt(entry, () => new QualifyError(message, details));
}

/** The failure as a sentence: `validate[0] has an unknown keyword "typ"`. */
export function wordDefinitionFailure({ path, problem }: DefinitionFailure): string {
  return `${formatPath(path)} ${problem}`.trimStart();
}

/** Turns a `DefinitionFailure` into a definition error that starts with `label`; all else stays as it is. */
export function toDefinitionError(
  thrown: unknown,
  label: string,
  entry: Entry,
  functionName = '',
): unknown {
  if (!(thrown instanceof DefinitionFailure)) return thrown;
  return definitionError(`${label}: ${wordDefinitionFailure(thrown)}`, entry, functionName);
}

/** Runs `read` for the public function `entry`, and words its `DefinitionFailure` as an error. */
export function defining<Result>(
  label: string,
  entry: Entry,
  read: () => Result,
  functionName = '',
): Result {
  try {
    return read();
  } catch (thrown) {
    throw toDefinitionError(thrown, label, entry, functionName);
  }
}
