import { DefinitionFailure } from '../../errors/definition-failure';
import { printable, quote } from '../../errors/text';

function withoutState({ source, flags }: RegExp): RegExp {
  const kept = flags.replace(/[gy]/g, '');
  if (!flags.includes('y')) return new RegExp(source, kept);
  // A sticky pattern matches at the start alone, and under `m` a `^` is the start of any line.
  return new RegExp(`${flags.includes('m') ? '(?<![^])' : '^'}(?:${source})`, kept);
}

/**
 * A regular expression whose `test` keeps no state. Text is read with the `u` flag, which `\p{L}`
 * needs, or else without it, which `\_` and `[\w-.]` need.
 */
export function compilePattern(source: string | RegExp): RegExp {
  if (typeof source !== 'string') return withoutState(source);
  try {
    return new RegExp(source, 'u');
  } catch {
    try {
      return new RegExp(source);
    } catch (thrown) {
      // V8's message repeats the whole pattern before the reason.
      const reason = (thrown as Error).message.replace(/^.*: /s, '');
      throw new DefinitionFailure(
        `is not a valid regular expression: ${quote(source)} (${printable(reason)})`,
      );
    }
  }
}
