import { Parser } from 'acorn';

type Scope = Record<'var' | 'lexical' | 'functions', string[]>;

interface Internals {
  currentScope(): Scope;
  currentVarScope(): Scope;
  declareName(...details: unknown[]): void;
}

const MAX_SEARCHED_LIST_LENGTH = 64;

/** Gives a long list, which only ever grows, an `indexOf` that takes constant time. */
function index(names: string[]): void {
  if (names.length < MAX_SEARCHED_LIST_LENGTH || Object.hasOwn(names, 'indexOf')) return;
  const positions = new Map<string | undefined, number>();
  let indexed = 0;
  names.indexOf = (name) => {
    for (; indexed < names.length; indexed++) {
      if (!positions.has(names[indexed])) positions.set(names[indexed], indexed);
    }
    return positions.get(name) ?? -1;
  };
}

/**
 * acorn searches a scope's names at each declaration, which is quadratic in a file with thousands
 * of them, such as a bundle. This plugin changes only how long that search takes.
 */
export const LinearParser: typeof Parser = Parser.extend(
  (Base) =>
    class extends (Base as unknown as new () => Internals) {
      override declareName(...details: unknown[]): void {
        for (const scope of [this.currentScope(), this.currentVarScope()]) {
          [scope.var, scope.lexical, scope.functions].forEach(index);
        }
        super.declareName(...details);
      }
    } as unknown as typeof Parser,
);
