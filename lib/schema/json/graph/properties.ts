import { isObject } from '../../../support/values';
import { compilePattern } from '../../runtime/pattern';
import type { Members } from '../keywords/keyword';
import { extended, type Linker, partUnder } from './linker';
import { conjunctsOf, type Dependency, type Node } from './node';
import { reach } from './walks';

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(value ?? {});
}

/** What an object needs once it has `key`: a property, a list of them, or to pass a schema. */
type Need = readonly [key: string, needed: string | string[] | Node];

function addNeeds(node: Node, keyword: string, needs: readonly Need[]): void {
  const dependencies: Dependency[] = [];
  const schemas: [string, Node][] = [];
  for (const [key, needed] of needs) {
    if (isObject(needed)) schemas.push([key, needed as Node]);
    else dependencies.push({ keyword, key, names: [...new Set([needed].flat())] });
  }
  node.dependencies = extended(node.dependencies, dependencies);
  node.dependentSchemas = extended(node.dependentSchemas, schemas);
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
    const needs = entriesOf(keywords[keyword]).map(([key, value]): Need => {
      const isNames =
        Array.isArray(value) || (typeof value === 'string' && keyword === 'dependencies');
      return [key, isNames ? (value as string | string[]) : linker.part(value, keyword, key)];
    });
    addNeeds(node, keyword, needs);
  }
}

/** `requires` stands in a property's schema, but speaks of the object that has the property. */
export function hoistRequires(node: Node): void {
  const needs: Need[] = [];
  for (const [key, property] of node.properties) {
    for (const { requires } of reach(property, conjunctsOf)) {
      if (requires) needs.push([key, requires]);
    }
  }
  addNeeds(node, 'requires', needs);
}
