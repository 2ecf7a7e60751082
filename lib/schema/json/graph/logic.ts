import type { Members } from '../keywords/keyword';
import { extended, type Linker, partsUnder, partUnder } from './linker';

export function fillLogic(linker: Linker, keywords: Members): void {
  const { node } = linker;
  for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
    const reference = keywords[keyword];
    if (typeof reference !== 'string') continue;
    node.references = [...node.references, linker.follow(keyword, reference)];
  }
  for (const keyword of ['allOf', 'extends']) {
    node.allOf = extended(node.allOf, partsUnder(linker, keywords, keyword));
  }
  for (const keyword of ['anyOf', 'oneOf'] as const) {
    const branches = partsUnder(linker, keywords, keyword);
    if (branches.length > 0) node.choices = [...node.choices, { keyword, branches }];
  }
  const [negated, test] = ['not', 'if'].map((keyword) => partUnder(linker, keywords, keyword));
  if (negated) node.negations = [...node.negations, { keyword: 'not', node: negated }];
  if (!test) return;
  const [then, otherwise] = ['then', 'else'].map((keyword) => partUnder(linker, keywords, keyword));
  node.conditional = { test, then, otherwise };
}
