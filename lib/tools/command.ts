#!/usr/bin/env node
import { runCommandLine } from './command-line';

/** Resolves once the text has left the process, with the error if it could not. */
function write(stream: NodeJS.WriteStream, text: string | Buffer = '') {
  stream.on('error', () => undefined);
  return new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    stream.write(text, resolve),
  );
}

async function main(): Promise<void> {
  process.once('beforeExit', () => {
    process.stderr.write('qualify: a module never finished loading\n');
    process.exitCode = 1;
  });
  const { status, output, notice } = await runCommandLine(process.argv.slice(2));
  const error = await write(process.stdout, output);
  // A reader that stops early, such as `head`, is no failure.
  const failed = output !== undefined && error && error.code !== 'EPIPE';
  await write(
    process.stderr,
    failed ? `qualify: cannot write the output: ${error.message}\n` : notice,
  );
  // A module that was loaded may have left a server or a timer running.
  process.exit(failed ? 1 : status);
}

void main();
