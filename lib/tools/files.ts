import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { holdSignals } from './signals';

export interface Input {
  readonly file: string;
  readonly text: string;
  /** The encoding that gives the same bytes back. */
  readonly encoding: 'utf8' | 'latin1';
  readonly mode: number;
}

export interface Output {
  readonly file: string;
  readonly content: Buffer;
  readonly mode?: number;
}

/** Runs `work`, and words a system error as `cannot read app.js: no such file or directory`. */
function withFileError<Result>(verb: string, file: string, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    const { errno = 0, message } = thrown as NodeJS.ErrnoException;
    const reason = getSystemErrorMap().get(errno)?.[1] ?? message;
    throw new Error(`cannot ${verb} ${file}: ${reason}`, { cause: thrown });
  }
}

export function readInput(file: string): Input {
  return withFileError('read', file, () => {
    const stats = fs.statSync(file);
    if (stats.isDirectory()) throw new Error('it is a directory; name the files in it');
    const bytes = fs.readFileSync(file);
    if (/^(?:\xff\xfe|\xfe\xff|\0|[^]\0)/.test(bytes.toString('latin1', 0, 2))) {
      throw new Error('it is UTF-16 or binary; save it as UTF-8');
    }
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
    return { file, text: bytes.toString(encoding), encoding, mode: stats.mode & 0o777 };
  });
}

/** What stays the same through links and through another spelling of the path. */
function identityOf(file: string): string | undefined {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

export function rejectOverwritingInputs(
  inputs: readonly string[],
  outputs: readonly string[],
): void {
  const identities = new Set(inputs.map(identityOf).filter((identity) => identity !== undefined));
  const clash = outputs.find((file) => identities.has(identityOf(file) ?? ''));
  if (clash !== undefined) throw new Error(`cannot write ${clash}: it is an input`);
}

/** Writes every file as a draft first, so that neither a failure nor a signal leaves half the work. */
export function writeAll(outputs: readonly Output[]): void {
  const draftOf = (file: string) =>
    path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}`);
  const made: string[] = [];
  holdSignals();
  try {
    for (const { file, content, mode } of outputs) {
      withFileError('write', file, () => {
        const folder = fs.mkdirSync(path.dirname(file), { recursive: true });
        made.push(folder ?? draftOf(file));
        if (fs.statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
          throw new Error('it is a directory');
        }
        // A read-only input must not give an output that other tools cannot replace.
        fs.writeFileSync(draftOf(file), content, { mode: (mode ?? 0o666) | 0o200 });
      });
    }
    for (const { file } of outputs) {
      withFileError('write', file, () => {
        fs.renameSync(draftOf(file), file);
      });
    }
  } catch (thrown) {
    for (const leftover of made) fs.rmSync(leftover, { recursive: true, force: true });
    throw thrown;
  }
}
