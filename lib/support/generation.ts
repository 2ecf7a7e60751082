/** The setting `codegen`, of one qualify instance. */
export interface GenerationSettings {
  readonly codegen: boolean;
}

/** The root's `codegen`, which holds for every instance. */
export const generation = { enabled: true };

/**
 * A debugger that skips `node_modules` skips generated code too. The comment is joined at run time:
 * whole in a built file, it would make Node take the address for that file's own.
 */
const SOURCE_URL_COMMENT = '//'.concat('# sourceURL=qualify:///node_modules/qualify/generated.js');

let hasBeenRefused = false;
let functionsMade = 0;

/** The host would not make code from a string. */
class GenerationRefused extends Error {}

function compile(parameters: readonly string[], source: string): (...values: unknown[]) => unknown {
  if (hasBeenRefused) throw new GenerationRefused();
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that makes code
    return new Function(...parameters, source) as (...values: unknown[]) => unknown;
  } catch (thrown) {
    // Hosts refuse with errors of several classes. These two are a bug of ours, and a full stack.
    if (thrown instanceof SyntaxError || thrown instanceof RangeError) throw thrown;
    hasBeenRefused = true;
    throw new GenerationRefused();
  }
}

/**
 * Runs `generate`, unless code may not be generated. A host may begin to refuse at any time, as
 * Cloudflare's does once a worker has started: the answer is then `undefined`, now and from now on.
 * Every use of `Scope.evaluate` must be inside a call of this.
 */
export function tryGenerating<Result>(
  settings: GenerationSettings,
  generate: () => Result,
): Result | undefined {
  if (hasBeenRefused || !generation.enabled || !settings.codegen) return undefined;
  try {
    return generate();
  } catch (thrown) {
    if (thrown instanceof GenerationRefused) return undefined;
    throw thrown;
  }
}

/** Asks the host, before handing over to an Ajv, which makes its code itself. */
export function canGenerateNow(settings: GenerationSettings): boolean {
  return tryGenerating(settings, () => compile([], '')) !== undefined;
}

/**
 * The values that one piece of generated code uses. Whatever comes from a user, names and keys
 * too, goes in through `add`, so that the source holds only qualify's own text.
 */
export class Scope {
  readonly #values: unknown[] = [];
  #declarations = '';

  /** Returns the name under which the code sees `value`. */
  add(value: unknown): string {
    const known = this.#values.findIndex((added) => Object.is(added, value));
    return `$${known === -1 ? this.#values.push(value) - 1 : known}`;
  }

  /** Adds declarations that stand before the source. */
  declare(declarations: string): void {
    this.#declarations += `${declarations}\n`;
  }

  /** Runs `source` as the body of a strict function, and returns what it returns. */
  evaluate(source: string): unknown {
    const names = this.#values.map((_, index) => `$${index}`);
    // V8 shares type feedback between equal sources, which slows every one of them.
    const unique = `// ${functionsMade++}`;
    return compile(
      names,
      `'use strict';\n${this.#declarations}${source}\n${unique}\n${SOURCE_URL_COMMENT}`,
    )(...this.#values);
  }
}
