import { createRequire } from 'node:module';

export type Peer = 'oxc-parser' | 'magic-string' | 'unplugin';

/** Loads optional peer dependencies. They are ES modules, which Node 20.19 can `require`. */
export const peers = {
  require: createRequire(__filename),

  /** The package, or nothing where it is not installed. A broken one throws its own error. */
  find(name: Peer): unknown {
    try {
      this.require.resolve(name);
    } catch {
      return undefined;
    }
    return this.require(name);
  },

  /** The packages in order. The error for those that are missing has the install command. */
  need(purpose: string, ...names: Peer[]): unknown[] {
    const found = names.map((name) => this.find(name));
    const missing = names.filter((_, index) => found[index] === undefined);
    if (missing.length > 0) throw new Error(installAdvice(purpose, missing));
    return found;
  },
};

export function installAdvice(purpose: string, names: readonly Peer[]): string {
  return `${purpose} needs ${names.join(' and ')}; run: npm install --save-dev ${names.join(' ')}`;
}
