import type { ParseArgsConfig } from 'node:util';
import type { Transform } from '../source/transform';

/** A mistake in how the command was typed. */
export class UsageError extends Error {}

export interface Outcome {
  /** For standard output. */
  readonly output?: string | Buffer;
}

export interface Command {
  readonly summary: string;
  readonly usage: string;
  readonly details: string;
  readonly options: NonNullable<ParseArgsConfig['options']>;
  /** `operands` is never empty. What it needs is loaded only when it runs. */
  run(operands: [string, ...string[]], flags: Record<string, unknown>): Outcome | Promise<Outcome>;
}

/* eslint-disable @typescript-eslint/no-require-imports -- loaded on demand, in either module system */

function transformCommand(transform: Transform, summary: string): Command {
  return {
    summary,
    usage: 'FILE... [--out-dir DIR]',
    details: `One file goes to standard output. JavaScript, TypeScript and JSX are read.

  --out-dir DIR  Write the files under DIR, with a source map for each that changes`,
    options: { 'out-dir': { type: 'string' } },
    run(files, { 'out-dir': outDir }) {
      const tool = require('./transform-files') as typeof import('./transform-files');
      if (typeof outDir === 'string') {
        tool.transformInto(transform, files, outDir);
        return {};
      }
      if (files.length > 1) throw new UsageError('several files need --out-dir DIR');
      return { output: tool.transformOne(transform, files[0]) };
    },
  };
}

const docs: Command = {
  summary: "Print a Markdown reference of a module's wrapped exports",
  usage: 'MODULE [--json]',
  details: `The module is loaded, so its code runs.

  --json         Print the signatures as JSON`,
  options: { json: { type: 'boolean' } },
  async run([file, ...others], { json }) {
    if (others.length > 0) throw new UsageError('takes one module');
    const tool = require('./docs/document-module') as typeof import('./docs/document-module');
    const page = await tool.documentModule(file, json ? 'json' : 'markdown');
    return { output: page.endsWith('\n') ? page : `${page}\n` };
  },
};

const precompile: Command = {
  summary: 'Write a module that turns code generation off',
  usage: 'MODULE... --out FILE',
  details: `No longer needed: schemas work without generated code. The modules are not read.

  --out FILE     The file to write: CommonJS or an ES module, by its extension`,
  options: { out: { type: 'string' } },
  run(modules, { out }) {
    if (typeof out !== 'string') throw new UsageError('needs --out FILE');
    const tool = require('./precompile') as typeof import('./precompile');
    tool.precompile(modules, out);
    return Promise.resolve({});
  },
};

export const commands: ReadonlyMap<string, Command> = new Map([
  [
    'instrument',
    transformCommand('instrument', 'Make guarantees live, and annotations safe to minify'),
  ],
  ['strip', transformCommand('strip', 'Remove Contract statements and contract() wrappers')],
  ['docs', docs],
  ['precompile', precompile],
]);
