// Ajv numbers every variable that it declares, and the source holds no text of the user's.
const TOKEN = /[{}]|\b(?:(const|let) )?([A-Za-z_]+\d+)\b/g;

/**
 * Gives variables that are never alive together the same name. V8 keeps a place on the stack for
 * each variable of a function, so a wide recursive schema would use up the stack in a few dozen
 * levels. After this, a function's frame grows with its nesting alone.
 */
export function shareVariables(source: string): string {
  const names = new Map<string, string>();
  const aliveAround: number[] = [];
  let alive = 0;
  return source.replace(TOKEN, (token, declares: string | undefined, name: string | undefined) => {
    if (name === undefined) {
      if (token === '{') aliveAround.push(alive);
      else alive = aliveAround.pop() as number;
      return token;
    }
    // Ajv reads a subschema's verdict, if at all, straight after it is set.
    if (/^valid\d/.test(name)) return 'valid';
    if (declares) names.set(name, `v${alive++}`);
    return `${declares ? 'var ' : ''}${names.get(name) ?? name}`;
  });
}
