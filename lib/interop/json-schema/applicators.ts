import type { Contains, Node } from '../../schema/json/graph/node';
import { namedProperties } from '../../schema/json/graph/presence';
import { Gap, type Keywords, type Written } from './keywords';
import { patternOf } from './pattern';
import type { Survey } from './survey';

/** What the keywords that hold subschemas are written with. */
export interface Parts {
  readonly survey: Survey;
  /** Whether some node has `unevaluatedItems`. */
  readonly countsItems: boolean;
  readonly write: (part: Node) => Written;
}

const when = (condition: unknown, group: () => Keywords): Keywords => (condition ? group() : {});

function under(keyword: string, part: Node | undefined, { write }: Parts): Keywords {
  return part ? { [keyword]: write(part) } : {};
}

function byKey(keyword: string, entries: readonly (readonly [string, unknown])[]): Keywords {
  return entries.length > 0 ? { [keyword]: Object.fromEntries(entries) } : {};
}

/** A part that allows too much would make `not`, `if` and `oneOf` refuse too much. */
function logicOf({ choices, negations, conditional }: Node, parts: Parts): Keywords[] {
  const { survey, write } = parts;
  const isExact = (part: Node): boolean => survey.isExact(part);
  return [
    ...choices.map(({ keyword, branches }) => ({
      [keyword === 'oneOf' && branches.every(isExact) ? 'oneOf' : 'anyOf']: branches.map(write),
    })),
    ...negations.map(({ node }) => when(isExact(node), () => ({ not: write(node) }))),
    when(conditional && isExact(conditional.test), () => ({
      ...under('if', conditional?.test, parts),
      ...under('then', conditional?.then, parts),
      ...under('else', conditional?.otherwise, parts),
    })),
  ];
}

function objectsOf(node: Node, parts: Parts): Keywords[] {
  const { survey, write } = parts;
  const isOld = survey.options.target === 'draft-07';
  const required = namedProperties(node).flatMap(({ key, missing }) => (missing ? [key] : []));
  const patterned = node.patternProperties.flatMap(([expression, part]) => {
    const pattern = patternOf(expression);
    return pattern instanceof Gap ? [] : [[pattern, write(part)] as const];
  });
  const knowsOtherKeys = patterned.length === node.patternProperties.length;
  return [
    {
      ...byKey(
        'properties',
        [...node.properties].map(([key, part]) => [key, write(part)]),
      ),
      ...when(required.length > 0, () => ({ required })),
      ...byKey('patternProperties', patterned),
      ...when(knowsOtherKeys, () =>
        under('additionalProperties', node.additionalProperties, parts),
      ),
      ...under('propertyNames', node.propertyNames, parts),
    },
    ...dependentGroups(
      isOld ? 'dependencies' : 'dependentRequired',
      node.dependencies.map(({ key, names }) => [key, [...names]]),
    ),
    ...dependentGroups(
      isOld ? 'dependencies' : 'dependentSchemas',
      node.dependentSchemas.map(([key, part]) => [key, write(part)]),
    ),
    when(knowsOtherKeys && node.unevaluatedProperties && survey.keepsEvaluation(node), () =>
      under('unevaluatedProperties', node.unevaluatedProperties, parts),
    ),
  ];
}

/** One group, unless keywords of several drafts spoke of the same key. */
function dependentGroups(keyword: string, entries: [string, unknown][]): Keywords[] {
  const areDistinct = new Map(entries).size === entries.length;
  return (areDistinct ? [entries] : entries.map((entry) => [entry])).map((some) =>
    byKey(keyword, some),
  );
}

function containsOf({ node, least, most, evaluates }: Contains, parts: Parts): Keywords {
  const { survey, write, countsItems } = parts;
  if (survey.options.target === 'draft-07')
    return when(least > 0, () => ({ contains: write(node) }));
  const group = {
    contains: write(node),
    ...when(least !== 1, () => ({ minContains: least })),
    ...when(most !== Infinity && survey.isExact(node), () => ({ maxContains: most })),
  };
  // Before 2020-12 the items that match stay unevaluated, as all do under `not`.
  return countsItems && !evaluates ? { not: { not: group } } : group;
}

function arraysOf(node: Node, parts: Parts): Keywords[] {
  const { prefixItems, items, contains, unevaluatedItems } = node;
  const isList = parts.survey.options.target === 'draft-07' && prefixItems.length > 0;
  return [
    {
      ...when(prefixItems.length > 0, () => ({
        [isList ? 'items' : 'prefixItems']: prefixItems.map(parts.write),
      })),
      ...under(isList ? 'additionalItems' : 'items', items, parts),
    },
    contains ? containsOf(contains, parts) : {},
    when(unevaluatedItems && parts.survey.keepsEvaluation(node), () =>
      under('unevaluatedItems', unevaluatedItems, parts),
    ),
  ];
}

/** The keywords of a node that hold subschemas, but for its conjuncts. */
export function applicatorsOf(node: Node, parts: Parts): Keywords[] {
  return [...objectsOf(node, parts), ...arraysOf(node, parts), ...logicOf(node, parts)];
}
