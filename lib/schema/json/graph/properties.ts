import { compilePattern } from '../../runtime/pattern';
import type { Keywords } from '../reading/keywords';
import { partUnder } from './logic';
import { conjunctsOf, type Node, reach } from './node';
import type { Site } from './site';

function entriesOf(value: unknown): [string, unknown][] {
  return Object.entries(value ?? {});
}

function fillDependencies(site: Site, keywords: Keywords): void {
  const { dependencies, dependentSchemas } = site.node;
  for (const keyword of ['dependencies', 'dependentRequired', 'dependentSchemas']) {
    for (const [key, value] of entriesOf(keywords[keyword])) {
      const isName = typeof value === 'string' && keyword === 'dependencies';
      if (isName) dependencies.push({ keyword, key, names: [value] });
      else if (Array.isArray(value)) dependencies.push({ keyword, key, names: value as string[] });
      else dependentSchemas.push([key, site.part(value, keyword, key)]);
    }
  }
}

export function fillProperties(site: Site, keywords: Keywords): void {
  const { node } = site;
  const { properties, patternProperties, required, requires } = keywords;
  node.properties = new Map(
    entriesOf(properties).map(([key, schema]) => [key, site.part(schema, 'properties', key)]),
  );
  node.patternProperties = entriesOf(patternProperties).map(([source, schema]) => [
    compilePattern(source),
    site.part(schema, 'patternProperties', source),
  ]);
  if (Array.isArray(required)) node.required = required as string[];
  node.additionalProperties = partUnder(site, keywords, 'additionalProperties');
  node.unevaluatedProperties = partUnder(site, keywords, 'unevaluatedProperties');
  node.propertyNames = partUnder(site, keywords, 'propertyNames');
  node.refusesUndefinedProperties = keywords.undefinedProperties === false;
  node.requires = typeof requires === 'string' ? requires : partUnder(site, keywords, 'requires');
  fillDependencies(site, keywords);
}

/** `requires` stands in a property's schema, but speaks of the object that has the property. */
export function hoistRequires(node: Node): void {
  for (const [key, property] of node.properties) {
    for (const { requires } of reach(property, conjunctsOf)) {
      if (typeof requires === 'object') node.dependentSchemas.push([key, requires]);
      else if (requires) node.dependencies.push({ keyword: 'requires', key, names: [requires] });
    }
  }
}
