import { root } from './root';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it is outside the compiled tree
const { version } = require('../package.json') as { version: string };

/**
 * Sets `codegen: false`. The output of `qualify precompile` calls this. The validators that an
 * earlier version wrote into it are no longer needed, and are ignored.
 *
 * @example
 * // At the top of a program:
 * require('./validators.cjs');
 */
const register: (
  writtenBy?: string,
  validators?: Iterable<readonly [string, unknown]>,
) => void = () => {
  root.configure({ codegen: false });
};

export = { register, version };
