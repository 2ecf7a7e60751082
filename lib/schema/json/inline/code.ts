/** What a value must meet, as source text. The conditions are tried first, in their order. */
export interface Code {
  /** Expressions that must be true. Each may stand beside `&&` as it is. */
  readonly conditions: readonly string[];
  /** Statements that `return false` for a bad value, and otherwise run to their end. */
  readonly statements: readonly string[];
}

export const NOTHING: Code = { conditions: [], statements: [] };

export function conditions(...expressions: string[]): Code {
  return { conditions: expressions, statements: [] };
}

export function statements(...lines: string[]): Code {
  return { conditions: [], statements: lines.filter((line) => line !== '') };
}

export function all(parts: readonly Code[]): Code {
  return {
    conditions: parts.flatMap((part) => part.conditions),
    statements: parts.flatMap((part) => part.statements),
  };
}

/** An expression that is true where any of these is. */
export function either(expressions: readonly string[]): string {
  return `(${expressions.join(' || ') || 'false'})`;
}

export function asksNothing(code: Code): boolean {
  return code.conditions.length + code.statements.length === 0;
}

export function toStatements(code: Code): string {
  const refusals = code.conditions.map((condition) => `if (!(${condition})) return false;`);
  return [...refusals, ...code.statements].join('\n');
}

/** Asks for `code` only where `guard` is true. */
export function when(guard: string, code: Code): Code {
  if (asksNothing(code)) return code;
  if (code.statements.length > 0) return statements(`if (${guard}) {\n${toStatements(code)}\n}`);
  return conditions(`(!(${guard}) || ${code.conditions.join(' && ')})`);
}
