import type { Members } from '../keywords/keyword';
import { extended, type Linker, partsUnder, partUnder } from './linker';

export function fillItems(linker: Linker, keywords: Members): void {
  const { node } = linker;
  const isList = Array.isArray(keywords.items);
  const prefix = partsUnder(linker, keywords, isList ? 'items' : 'prefixItems');
  node.prefixItems = extended(node.prefixItems, prefix);
  node.items = partUnder(linker, keywords, isList ? 'additionalItems' : 'items');
  node.unevaluatedItems = partUnder(linker, keywords, 'unevaluatedItems');
  const contained = partUnder(linker, keywords, 'contains');
  if (!contained) return;
  const { minContains = 1, maxContains = Infinity } = keywords as Partial<Record<string, number>>;
  const evaluates = linker.dialect.draft === 2020;
  node.contains = { node: contained, least: minContains, most: maxContains, evaluates };
}
