#!/usr/bin/env node
import fs from 'node:fs';
import { Socket } from 'node:net';
import { messageOf, runCommandLine } from './command-line';
import { letSignalsIn } from './signals';

/** Resolves once the text has left the process, with the error if it could not. */
function write(stream: NodeJS.WriteStream, text: string | Buffer = '') {
  stream.on('error', () => undefined);
  return new Promise<NodeJS.ErrnoException | null | undefined>((resolve) =>
    stream.write(text, resolve),
  );
}

/** Node's stream for a file drops the rest of a write that is cut short, as by a full disk. */
async function writeOutput(output: string | Buffer = '') {
  if (process.stdout instanceof Socket) return write(process.stdout, output);
  try {
    fs.writeFileSync(1, output);
    return undefined;
  } catch (thrown) {
    return thrown as NodeJS.ErrnoException;
  }
}

/** Until the returned function is called, only a module that is loading can end the process. */
function watchModules(): () => void {
  let isDone = false;
  let problem = 'a module ended the process as it loaded';
  const report = (): void => {
    process.stderr.write(`qualify: ${problem}\n`);
    process.exitCode = 1;
  };
  process.once('exit', report);
  process.once('beforeExit', () => (problem = 'a module never finished loading'));
  process.on('uncaughtException', (thrown) => {
    problem = `a module failed as it loaded: ${messageOf(thrown)}`;
    if (!isDone) process.exit();
  });
  return () => {
    isDone = true;
    process.off('exit', report);
  };
}

async function main(): Promise<void> {
  const done = watchModules();
  const { status, output, notice } = await runCommandLine(process.argv.slice(2));
  done();
  await letSignalsIn();
  const error = await writeOutput(output);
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
