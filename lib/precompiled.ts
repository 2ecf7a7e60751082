import { definitionError } from './errors/definition-failure';
import { printable } from './errors/text';
import { type Linker, precompiled, recording } from './schema/json/running/linkers';
import { generation } from './support/generation';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it is outside the compiled tree
const { version } = require('../package.json') as { version: string };

/**
 * Takes the validators that `qualify precompile` wrote. Only its output calls this.
 *
 * @example
 * // At the top of a program:
 * require('./validators.cjs');
 */
function register(writtenBy: string, validators: Iterable<readonly [string, unknown]>): void {
  // A module that is being precompiled may import the very output that is about to be replaced.
  if (recording.onRead) return;
  if (writtenBy !== version) {
    const versions = `written by qualify ${printable(writtenBy)}, but this is qualify ${version}`;
    throw definitionError(
      `The precompiled validators were ${versions}; run \`qualify precompile\` again`,
      register,
    );
  }
  for (const [key, linker] of validators) precompiled.set(key, linker as Linker);
  generation.enabled = false;
}

export = { register, version };
