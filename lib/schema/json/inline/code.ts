/**
 * What a value must meet, as statements that `return false` for a bad value and otherwise run to
 * their end. It is empty where nothing is asked.
 */
export type Code = string;

export const REFUSE: Code = 'return false;';

export function all(parts: readonly Code[]): Code {
  return parts.filter(Boolean).join('\n');
}

/** Refuses a value for which this expression is false. */
export function demand(expression: string): Code {
  return `if (!(${expression})) ${REFUSE}`;
}

/** An expression that is true where any of these is. */
export function either(expressions: readonly string[]): string {
  return `(${expressions.join(' || ') || 'false'})`;
}

/** Asks for `code` only where `guard` is true. */
export function when(guard: string, code: Code): Code {
  return code && `if (${guard}) {\n${code}\n}`;
}
