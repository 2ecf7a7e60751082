import type { Keywords } from '../reading/keywords';
import { partsUnder, partUnder } from './logic';
import type { Site } from './site';

export function fillItems(site: Site, keywords: Keywords): void {
  const { node } = site;
  const isList = Array.isArray(keywords.items);
  node.prefixItems = partsUnder(site, keywords, isList ? 'items' : 'prefixItems');
  node.items = partUnder(site, keywords, isList ? 'additionalItems' : 'items');
  node.unevaluatedItems = partUnder(site, keywords, 'unevaluatedItems');
  const contained = partUnder(site, keywords, 'contains');
  if (!contained) return;
  const { minContains = 1, maxContains = Infinity } = keywords as Partial<Record<string, number>>;
  const evaluates = site.dialect.draft === 2020;
  node.contains = { node: contained, least: minContains, most: maxContains, evaluates };
}
