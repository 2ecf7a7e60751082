import { optional, required } from '../../kinds/presence';
import { allowsEveryItem } from '../../kinds/type-name-judge';
import { type Alternatives, isUndefinedType, parseTypeName } from '../../kinds/type-name-syntax';
import { isGiven, REQUIRED } from '../assertions/assertion';
import { isSchemaObject, type Keywords } from '../reading/keywords';
import type { Site } from './site';

function usesDefinedName(alternatives: Alternatives): boolean {
  return alternatives.some((one) =>
    one.kind === 'array' ? usesDefinedName(one.items) : one.kind === 'defined',
  );
}

/** A type name as the JSON Schema that says the same. */
function spellOut(alternatives: Alternatives): Keywords {
  const given = alternatives.filter((one) => !isUndefinedType(one));
  const type = (given.length > 0 ? given : alternatives).map((one) => {
    if (one.kind !== 'array') return one.name;
    return allowsEveryItem(one.items) ? 'array' : { type: 'array', items: spellOut(one.items) };
  });
  const schema = { type };
  return { ...(given.length < alternatives.length ? optional(schema) : required(schema)) };
}

function fillPresence(site: Site, schema: Keywords): void {
  const { node } = site;
  node.skipsUndefined = schema['~presence'] === 'optional';
  node.presence = node.skipsUndefined ? 'optional' : 'required';
  if (!node.skipsUndefined) node.gates.push({ test: isGiven, report: REQUIRED });
  node.references.push(site.part(schema['~schema']));
}

/**
 * What can hold a JSON Schema becomes part of the graph, so that one check sees the whole depth of
 * a value and all its defaults. Every other kind is left to its own check.
 */
export function fillOtherKind(site: Site, schema: unknown): void {
  const { node, environment } = site;
  const alternatives = typeof schema === 'string' ? parseTypeName(schema, environment) : [];
  if (usesDefinedName(alternatives)) fillPresence(site, spellOut(alternatives));
  else if (isSchemaObject(schema)) fillPresence(site, schema);
  else {
    const check = (node.check = environment.read(schema));
    node.userChecks.push({
      identity: schema,
      run: (value) => check.run(value),
      get test() {
        return check.quickTest();
      },
    });
  }
}
