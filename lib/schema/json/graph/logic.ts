import type { Keywords } from '../reading/keywords';
import type { Node } from './node';
import type { Site } from './site';

/** The node of a keyword's one subschema, where the schema has that keyword. */
export function partUnder(site: Site, keywords: Keywords, keyword: string): Node | undefined {
  return keywords[keyword] === undefined ? undefined : site.part(keywords[keyword], keyword);
}

/** The nodes of a keyword's list of subschemas. One that is no list counts as a list of one. */
export function partsUnder(site: Site, keywords: Keywords, keyword: string): Node[] {
  const value = keywords[keyword];
  if (Array.isArray(value)) return Array.from(value, (one, at) => site.part(one, keyword, at));
  return value === undefined ? [] : [site.part(value, keyword)];
}

export function fillLogic(site: Site, keywords: Keywords): void {
  const { node } = site;
  for (const keyword of ['$ref', '$dynamicRef', '$recursiveRef']) {
    const reference = keywords[keyword];
    if (typeof reference === 'string') node.references.push(site.follow(keyword, reference));
  }
  for (const keyword of ['allOf', 'extends'])
    node.allOf.push(...partsUnder(site, keywords, keyword));
  for (const keyword of ['anyOf', 'oneOf'] as const) {
    const branches = partsUnder(site, keywords, keyword);
    if (branches.length > 0) node.choices.push({ keyword, branches });
  }
  const [refused, test] = ['not', 'if'].map((keyword) => partUnder(site, keywords, keyword));
  if (refused) node.refusals.push({ keyword: 'not', node: refused });
  if (!test) return;
  const [then, otherwise] = ['then', 'else'].map((keyword) => partUnder(site, keywords, keyword));
  node.conditional = { test, then, otherwise };
}
