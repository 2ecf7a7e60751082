/** Whether qualify writes code of its own. A precompiled file turns it off. */
export const generation = { enabled: true };

/** A debugger that skips `node_modules` skips generated code too. */
const SOURCE_URL = 'qualify:///node_modules/qualify/generated.js';

/** Written out before `# sourceURL`, it would make Node take the address for this file's own. */
const COMMENT = '//';

let allowedByHost: boolean | undefined;
let functionsMade = 0;

function compile(parameters: readonly string[], source: string): (...values: unknown[]) => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that makes code
  return new Function(...parameters, source) as (...values: unknown[]) => unknown;
}

/** Whether the host lets code be made from strings. It is asked once. */
export function hostAllowsGeneration(): boolean {
  if (allowedByHost === undefined) {
    try {
      allowedByHost = compile([], 'return true')() === true;
    } catch {
      allowedByHost = false;
    }
  }
  return allowedByHost;
}

export function mayGenerate(): boolean {
  return generation.enabled && hostAllowsGeneration();
}

/**
 * The values that one piece of generated code uses. Whatever comes from a user, names and keys
 * too, goes in through `add`, so that the source holds only qualify's own text.
 */
export class Scope {
  readonly #values: unknown[] = [];

  /** Returns the name under which the code sees `value`. */
  add(value: unknown): string {
    const known = this.#values.findIndex((added) => Object.is(added, value));
    return `$${known === -1 ? this.#values.push(value) - 1 : known}`;
  }

  /** Runs `source` as the body of a strict function, and returns what it returns. */
  evaluate(source: string): unknown {
    const names = this.#values.map((_, index) => `$${index}`);
    // V8 shares type feedback between equal sources, which slows every one of them.
    const unique = `// ${functionsMade++}`;
    return compile(
      names,
      `'use strict';\n${source}\n${unique}\n${COMMENT}# sourceURL=${SOURCE_URL}`,
    )(...this.#values);
  }
}
