import { annotationsOf, callableIn } from './annotations';
import { parseJavaScript } from './parse-javascript';
import type { Node, Tree } from './syntax';
import { walk } from './walk';

// What `toString()` gives is an expression, a method, or a private method. Each parses only
// inside the right brackets.
const ENCLOSURES = [
  ['(', '\n)'],
  ['({', '\n})'],
  ['(class{', '\n})'],
] as const;

function outermostCallable({ root }: Tree, from: number): Node | undefined {
  let found: Node | undefined;
  for (const { node } of walk(root)) {
    found = node;
    if (node.start >= from) break;
  }
  return found?.type === 'Property' || found?.type === 'MethodDefinition' ? found.value : found;
}

function parseOrNothing(text: string): Tree | undefined {
  try {
    return parseJavaScript(text);
  } catch {
    return undefined;
  }
}

/**
 * The annotations in the text that `toString()` gives for a function, in the explicit form.
 * There is no answer where the text does not parse, as that of a native or bound function.
 */
export function annotationsInFunction(source: string): string[] | undefined {
  for (const [before, after] of ENCLOSURES) {
    const tree = parseOrNothing(before + source + after);
    if (!tree) continue;
    const callable = callableIn(outermostCallable(tree, before.length));
    return callable ? annotationsOf(tree, callable) : [];
  }
  return undefined;
}
