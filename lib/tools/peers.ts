import { createRequire } from 'node:module';

export type Peer = 'oxc-parser' | 'unplugin';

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

  /** The package. The error for a missing one has the install command. */
  need(purpose: string, name: Peer): unknown {
    const found = this.find(name);
    if (found === undefined) throw new Error(installAdvice(purpose, name));
    return found;
  },
};

export function installAdvice(purpose: string, name: Peer): string {
  return `${purpose} needs ${name}; run: npm install --save-dev ${name}`;
}
