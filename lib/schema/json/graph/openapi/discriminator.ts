import { within } from '../../../../errors/definition-failure';
import { valueIn } from '../../../../support/collections';
import { isPlainObject } from '../../../../support/values';
import type { Members } from '../../keywords/keyword';
import { insist } from '../../keywords/shapes';
import type { Document, Location } from '../../read/document';
import { isSchemaObject } from '../../read/members';
import type { Linker } from '../linker';
import type { Choice, Node } from '../node';

function componentsOf({ root }: Document): Members {
  const { components } = root.top.schema as Members;
  return isPlainObject(components) && isPlainObject(components.schemas) ? components.schemas : {};
}

const componentNames = new WeakMap<Document, Map<unknown, string>>();

/** By the object, since a document whose references were resolved has a component in many places. */
function componentNameOf({ schema, resource: { document } }: Location): string | undefined {
  const index = (): Map<unknown, string> =>
    new Map(Object.entries(componentsOf(document)).map(([name, one]) => [one, name]));
  return valueIn(componentNames, document, index).get(schema);
}

/** What a branch refers to, by its own `$ref` or by the only member of its `allOf`. */
function targetOf(linker: Linker, branch: Location): Location {
  const { schema } = branch;
  if (!isSchemaObject(schema)) return branch;
  if (typeof schema.$ref === 'string') return linker.locate(schema.$ref, branch);
  const [sole, other] = Array.isArray(schema.allOf) ? (schema.allOf as unknown[]) : [];
  const isWrapper = !other && isSchemaObject(sole) && componentNameOf(branch) === undefined;
  return isWrapper && typeof sole.$ref === 'string' ? linker.locate(sole.$ref, branch) : branch;
}

/** The schema that an entry of `mapping` means: a component's name, or else a reference. */
function mappedSchema(linker: Linker, entry: unknown): unknown {
  insist(typeof entry === 'string', "a component's name or a reference", entry);
  const { location } = linker.node;
  const components = componentsOf(location.resource.document);
  if (Object.hasOwn(components, entry)) return components[entry];
  return linker.locate(entry, location).schema;
}

/** The keys of `mapping` are strings, also where the tag is a number or a boolean. */
function valuesSpeltBy(key: string): unknown[] {
  if (key === 'true' || key === 'false') return [key, key === 'true'];
  return Number.isFinite(Number(key)) && String(Number(key)) === key ? [key, Number(key)] : [key];
}

/** Reads the keyword `discriminator` beside a choice. */
function discriminatorOf(
  linker: Linker,
  { keyword, branches }: Choice,
  given: unknown,
): NonNullable<Choice['discriminator']> {
  insist(isPlainObject(given), 'an object with a propertyName', given, ['discriminator']);
  const { propertyName: key, mapping = {}, defaultMapping } = given;
  insist(typeof key === 'string', 'a string', key, ['discriminator', 'propertyName']);
  insist(isPlainObject(mapping), 'a plain object', mapping, ['discriminator', 'mapping']);
  const targets = branches.map(({ location }, index) =>
    within([keyword, index], () => targetOf(linker, location)),
  );
  const indexOf = (entry: unknown, ...steps: string[]): number => {
    const mapped = within(['discriminator', ...steps], () => mappedSchema(linker, entry));
    return targets.findIndex(({ schema }) => schema === mapped);
  };
  const byTag = new Map<unknown, number>(
    targets.map((target, index) => [componentNameOf(target), index]),
  );
  for (const [spelling, entry] of Object.entries(mapping)) {
    const index = indexOf(entry, 'mapping', spelling);
    for (const tag of valuesSpeltBy(spelling)) byTag.set(tag, index);
  }
  for (const [tag, index] of byTag) if (tag === undefined || index === -1) byTag.delete(tag);
  const fallback = defaultMapping === undefined ? -1 : indexOf(defaultMapping, 'defaultMapping');
  return { key, byTag, fallback };
}

/**
 * Makes each branch refuse the tags that name another, so that the choice is an ordinary one. The
 * branch `Cat` beside `Dog` becomes `{ allOf: [{ not: <the tag is "Dog"> }, Cat] }`.
 */
export function discriminated(linker: Linker, choice: Choice, given: unknown): Choice {
  const { keyword } = choice;
  const discriminator = discriminatorOf(linker, choice, given);
  const { key, byTag, fallback } = discriminator;
  const branches = choice.branches.map((branch, index) => {
    const needsOwnTag = fallback !== -1 && fallback !== index;
    const listed = [...byTag].filter(([, named]) => (named === index) === needsOwnTag);
    if (listed.length === 0 && !needsOwnTag) return branch;
    const tag = listed.length > 0 && { enum: listed.map(([value]) => value) };
    const hasTag = { type: 'object', required: [key], properties: { [key]: tag } };
    // Under `not`, the tag counts for neither `unevaluatedProperties` nor `readOnly`.
    const guard = { not: needsOwnTag ? { not: hasTag } : hasTag };
    return linker.part({ allOf: [guard, branch.location.schema] }, keyword, index);
  });
  return { keyword, branches, discriminator };
}

/**
 * A parent may list its children under `oneOf`, and each child extend it by `allOf`. Read to the
 * letter that has no end, so a child extends only what else the parent says.
 *
 * @returns The node that stands for this member of the child's `allOf`.
 */
export function extendedParent(linker: Linker, member: Node, index: number): Node {
  const parent = within(['allOf', index, '$ref'], () => targetOf(linker, member.location));
  const { schema } = parent;
  if (!isSchemaObject(schema) || schema.discriminator === undefined) return member;
  const keyword = schema.oneOf === undefined ? 'anyOf' : 'oneOf';
  const listed = schema[keyword];
  const isChild = (branch: unknown): boolean => {
    const child = targetOf(linker, { ...parent, schema: branch }).schema;
    const extended = isSchemaObject(child) ? child.allOf : undefined;
    return Array.isArray(extended) && extended.includes(member.location.schema);
  };
  if (!Array.isArray(listed) || !listed.some(isChild)) return member;
  return linker.at({ ...parent, schema: { ...schema, [keyword]: undefined } });
}
