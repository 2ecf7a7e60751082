import { isObject } from '../../../support/values';
import { compilePattern } from '../../runtime/pattern';
import type { Members } from '../keywords/keyword';
import { type Linker, partUnder } from './linker';
import { conjunctsOf, type Node, reach } from './node';

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(value ?? {});
}

/** @param needed What an object needs once it has `key`: a property, a list of them, or to pass a schema. */
function addNeed(node: Node, keyword: string, key: string, needed: string | string[] | Node): void {
  if (isObject(needed)) {
    node.dependentSchemas = [...node.dependentSchemas, [key, needed as Node]];
  } else {
    node.dependencies = [
      ...node.dependencies,
      { keyword, key, names: [...new Set([needed].flat())] },
    ];
  }
}

export function fillProperties(linker: Linker, keywords: Members): void {
  const { node } = linker;
  const { required, requires } = keywords;
  const partsByKey = (keyword: string): [string, Node][] =>
    entriesOf(keywords[keyword]).map(([key, schema]) => [key, linker.part(schema, keyword, key)]);
  if (keywords.properties) node.properties = new Map(partsByKey('properties'));
  if (keywords.patternProperties) {
    const parts = partsByKey('patternProperties');
    node.patternProperties = parts.map(([source, part]) => [compilePattern(source), part]);
  }
  if (Array.isArray(required)) node.required = required as string[];
  node.additionalProperties = partUnder(linker, keywords, 'additionalProperties');
  node.unevaluatedProperties = partUnder(linker, keywords, 'unevaluatedProperties');
  node.propertyNames = partUnder(linker, keywords, 'propertyNames');
  node.refusesUndefinedProperties = keywords.undefinedProperties === false;
  node.requires = typeof requires === 'string' ? requires : partUnder(linker, keywords, 'requires');
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    for (const [key, value] of entriesOf(keywords[keyword])) {
      const isNames =
        Array.isArray(value) || (typeof value === 'string' && keyword === 'dependencies');
      addNeed(
        node,
        keyword,
        key,
        isNames ? (value as string | string[]) : linker.part(value, keyword, key),
      );
    }
  }
}

/** `requires` stands in a property's schema, but speaks of the object that has the property. */
export function hoistRequires(node: Node): void {
  for (const [key, property] of node.properties) {
    for (const { requires } of reach(property, conjunctsOf)) {
      if (requires) addNeed(node, 'requires', key, requires);
    }
  }
}
