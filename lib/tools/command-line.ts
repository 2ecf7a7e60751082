import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { suggestion } from '../errors/suggestion';
import { oneLine, quote } from '../errors/text';
import { type Command, commands, type Outcome, UsageError } from './commands';

export interface CommandResult extends Outcome {
  /** 0, or 1 for a failure, or 2 for a mistake in how the command was typed. */
  readonly status: number;
  /** For standard error. */
  readonly notice?: string;
}

function generalHelp(): string {
  const lines = [...commands].map(([name, { summary }]) => `  ${name.padEnd(12)}${summary}\n`);
  return `Usage: qualify COMMAND [options]

${lines.join('')}
  -h, --help     Show this, or after a command, its help
  -v, --version  Show the version
`;
}

function version(): string {
  const manifest = fs.readFileSync(path.join(__dirname, '../../package.json'), 'utf8');
  return `${(JSON.parse(manifest) as { version: string }).version}\n`;
}

/** Checks the options itself, since `parseArgs`'s strict messages are long and suggest nothing. */
function readArguments(args: string[], own: Command['options']) {
  const options: Command['options'] = {
    ...own,
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  };
  const parsed = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`);
      throw new UsageError(`unknown option ${quote(rawName)}${suggestion(rawName, known)}`);
    }
    if (options[name]?.type === 'boolean') {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
    } else if (!value || (!inlineValue && value.startsWith('-'))) {
      throw new UsageError(`${rawName} needs a value`);
    }
  }
  return parsed;
}

async function runCommand(name: string, command: Command, args: string[]): Promise<Outcome> {
  const { values, positionals } = readArguments(args, command.options);
  const usage = `qualify ${name} ${command.usage}`;
  if (values.version) return { output: version() };
  if (values.help) {
    return {
      output: `Usage: ${usage}\n\n${command.summary}.\n${command.details}\n  -h, --help     Show this\n`,
    };
  }
  const [first, ...others] = positionals;
  if (first === undefined) throw new UsageError(`no file given; usage: ${usage}`);
  return command.run([first, ...others], values);
}

function runWithoutCommand(args: string[]): Outcome {
  const [first = '--'] = args;
  if (!first.startsWith('-')) {
    throw new UsageError(`unknown command ${quote(first)}${suggestion(first, commands.keys())}`);
  }
  const { values } = readArguments(args, {});
  if (values.help) return { output: generalHelp() };
  if (values.version) return { output: version() };
  throw new UsageError('no command given; see qualify --help');
}

export function messageOf(thrown: unknown): string {
  const text = String((thrown as { message?: unknown } | null | undefined)?.message ?? thrown);
  return oneLine(
    text
      .split('\n')
      .map((line) => line.trim())
      .join(' ')
      .trim(),
  );
}

/** Runs the `qualify` command, and says what to print and how to end. The promise never rejects. */
export async function runCommandLine(args: string[]): Promise<CommandResult> {
  const [name = '', ...rest] = args;
  const command = commands.get(name);
  const prefix = command ? `qualify ${name}` : 'qualify';
  try {
    const outcome = command ? await runCommand(name, command, rest) : runWithoutCommand(args);
    return { status: 0, ...outcome };
  } catch (thrown) {
    return {
      status: thrown instanceof UsageError ? 2 : 1,
      notice: `${prefix}: ${messageOf(thrown)}\n`,
    };
  }
}
