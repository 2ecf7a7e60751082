import { valueTypes, valueTypeNamed } from '../../value-types';
import { classesOf, instanceType } from '../assertions/instances';
import { typeAssertion } from '../assertions/types';
import type { Keywords } from '../reading/keywords';
import type { Site } from './site';

/** What `type` lists, with `null` under `nullable`. */
export function listedTypes({ type, nullable }: Keywords): unknown[] {
  if (type === undefined) return [];
  const listed: unknown[] = Array.isArray(type) ? type : [type];
  return nullable === true && !listed.includes('null') ? [...listed, 'null'] : listed;
}

export function isBuiltIn(type: unknown): type is string {
  return valueTypes.has(type as string);
}

function fillType(site: Site, listed: readonly unknown[]): void {
  const { node } = site;
  if (listed.every(isBuiltIn)) {
    node.types = listed.map(valueTypeNamed);
    node.gates.push(typeAssertion('type', node.types));
    return;
  }
  const branches = listed.map((type, index) => {
    if (isBuiltIn(type)) return site.part({ type });
    return typeof type === 'string' ? site.named(type) : site.part(type, 'type', index);
  });
  if (branches.length === 1) node.references.push(...branches);
  else node.choices.push({ keyword: 'type', branches });
}

export function fillTypes(site: Site, keywords: Keywords): void {
  const { node } = site;
  if (keywords.type !== undefined) fillType(site, listedTypes(keywords));
  if (keywords.instanceof !== undefined) {
    const classes = classesOf(keywords.instanceof).map(instanceType);
    node.types ??= classes;
    node.gates.push(typeAssertion('instanceof', classes));
  }
  if (keywords.disallow !== undefined) {
    node.refusals.push({ keyword: 'disallow', node: site.part({ type: keywords.disallow }) });
  }
}
