import { within } from '../../../../errors/definition-failure';
import { valueIn } from '../../../../support/collections';
import { isPlainObject } from '../../../../support/values';
import type { Members } from '../../keywords/keyword';
import { insist } from '../../keywords/shapes';
import type { Document, Location } from '../../read/document';
import { isSchemaObject } from '../../read/members';
import type { Linker } from '../linker';
import type { Choice, Node } from '../node';

interface Discriminator {
  readonly propertyName: string;
  readonly mapping?: Members;
  readonly defaultMapping?: unknown;
}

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

function discriminatorOf(given: unknown): Discriminator {
  insist(isPlainObject(given), 'an object with a propertyName', given);
  const { propertyName, mapping = {} } = given;
  within(['propertyName'], () => {
    insist(typeof propertyName === 'string', 'a string', propertyName);
  });
  within(['mapping'], () => {
    insist(isPlainObject(mapping), 'a plain object', mapping);
  });
  return given as unknown as Discriminator;
}

/** The index of the branch that each tag names, and of the one for any other tag, or else -1. */
function readTags(linker: Linker, given: Discriminator, targets: readonly Location[]) {
  const indexOf = (entry: unknown, ...steps: string[]): number => {
    const mapped = within(['discriminator', ...steps], () => mappedSchema(linker, entry));
    return targets.findIndex(({ schema }) => schema === mapped);
  };
  const indexByTag = new Map<unknown, number>();
  targets.forEach((target, index) => indexByTag.set(componentNameOf(target), index));
  indexByTag.delete(undefined);
  for (const [key, entry] of Object.entries(given.mapping ?? {})) {
    const index = indexOf(entry, 'mapping', key);
    for (const tag of valuesSpeltBy(key)) indexByTag.set(tag, index);
  }
  const { defaultMapping } = given;
  return {
    tags: [...indexByTag].filter(([, index]) => index !== -1),
    fallback: defaultMapping === undefined ? -1 : indexOf(defaultMapping, 'defaultMapping'),
  };
}

/**
 * Makes each branch refuse the tags that name another, so that the choice is an ordinary one. The
 * branch `Cat` beside `Dog` becomes `{ allOf: [{ not: <the tag is "Dog"> }, Cat] }`.
 */
export function discriminated(linker: Linker, choice: Choice, given: unknown): Choice {
  const { keyword } = choice;
  const discriminator = within(['discriminator'], () => discriminatorOf(given));
  const key = discriminator.propertyName;
  const targets = choice.branches.map(({ location }, index) =>
    within([keyword, index], () => targetOf(linker, location)),
  );
  const { tags, fallback } = readTags(linker, discriminator, targets);
  const branches = choice.branches.map((branch, index) => {
    const needsOwnTag = fallback !== -1 && fallback !== index;
    const listed = tags.filter(([, named]) => (named === index) === needsOwnTag);
    if (listed.length === 0 && !needsOwnTag) return branch;
    const tag = listed.length > 0 && { enum: listed.map(([value]) => value) };
    const hasTag = { type: 'object', required: [key], properties: { [key]: tag } };
    // Under `not`, the tag counts for neither `unevaluatedProperties` nor `readOnly`.
    const guard = { not: needsOwnTag ? { not: hasTag } : hasTag };
    return linker.part({ allOf: [guard, branch.location.schema] }, keyword, index);
  });
  const byTag = new Map(tags.map(([tag, index]) => [tag, branches[index] as Node]));
  return { keyword, branches, discriminator: { key, byTag, fallback: branches[fallback] } };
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
