// Nodes that no schema holds: they say what a value must be, so that it fails one that does.
import { conjunctsOf, Node, remembering } from '../../schema/json/graph/node';
import { namedProperties } from '../../schema/json/graph/presence';
import { keywordsByName } from '../../schema/json/keywords/all';
import { type Assertion, notAllowed } from '../../schema/json/keywords/assertion';
import { typeCheck } from '../../schema/json/keywords/types';
import { valueTypeNamed } from '../../schema/value-types';

/** Nodes that are enough, or at least help, to meet a choice, a condition or a negation. */
export type Way = readonly Node[];

export function derived(from: Node, fields: Partial<Node>, type?: string): Node {
  const traits = { ...from.traits, isLeaf: false };
  const typeChecks = type ? [typeCheck('type', [valueTypeNamed(type)])] : [];
  return Object.assign(new Node(from.location), { traits, typeChecks }, fields);
}

export const not = remembering((node) => derived(node, { negations: [{ keyword: 'not', node }] }));

/** Whether it is the schema `false`. */
export function isFalse({ typeChecks }: Node): boolean {
  return typeChecks.some(({ params }) => 'allowedValues' in params);
}

export function having(from: Node, key: string, value?: Node): Node {
  const properties = new Map(value && [[key, value]]);
  return derived(from, { required: [key], properties }, 'object');
}

export function lacking(from: Node, key: string, type?: 'object'): Node {
  const nothing = derived(from, { typeChecks: [notAllowed('properties')] });
  return derived(from, { properties: new Map([[key, nothing]]) }, type);
}

function bound(keyword: string, limit: number): Assertion {
  return keywordsByName.get(keyword)?.read?.(limit as never, { members: {} } as never) as Assertion;
}

const OTHER_SIDE = new Map<unknown, string>([
  ['>=', 'exclusiveMaximum'],
  ['>', 'maximum'],
  ['<=', 'exclusiveMinimum'],
  ['<', 'minimum'],
]);

function wayToBreak(node: Node, { keyword, family, params }: Assertion): Way {
  const type = family === 'numeric' ? 'number' : family;
  if (type !== 'number' && type !== 'string' && type !== 'array' && type !== 'object') return [];
  const { limit, comparison } = params;
  if (typeof limit !== 'number') return [derived(node, {}, type)];
  const otherSide = OTHER_SIDE.get(comparison);
  const opposite = otherSide
    ? bound(otherSide, limit)
    : keyword.startsWith('min')
      ? bound(keyword.replace('min', 'max'), limit - 1)
      : bound(keyword.replace('max', 'min'), limit + 1);
  return [derived(node, { assertions: [opposite] }, type)];
}

function waysToBreakParts(node: Node): Way[] {
  const array = (fields: Partial<Node>): Way => [derived(node, fields, 'array')];
  const { items, contains, prefixItems, additionalProperties } = node;
  const anything = derived(node, {});
  const ways: Way[] = [
    ...namedProperties(node).flatMap(({ key, missing, node: property }) => [
      ...(missing ? [[lacking(node, key, 'object')]] : []),
      ...(property ? [[having(node, key, not(property))]] : []),
    ]),
    ...node.dependencies.flatMap(({ key, names }) =>
      names.map((name) => [having(node, key), lacking(node, name)]),
    ),
    ...node.dependentSchemas.map(([key, dependent]) => [having(node, key), not(dependent)]),
    ...[...prefixItems, ...(items ? [items] : [])].map((item, index) =>
      array({
        prefixItems: [...Array<Node>(index).fill(anything), not(item)],
        assertions: [bound('minItems', index + 1)],
      }),
    ),
  ];
  if (contains) ways.push(array({ items: not(contains.node) }));
  if (additionalProperties) ways.push([having(node, 'other', not(additionalProperties))]);
  return ways;
}

export function waysOfCondition({
  test,
  then,
  otherwise,
}: NonNullable<Node['conditional']>): Way[] {
  return [then ? [test, then] : [test], otherwise ? [not(test), otherwise] : [not(test)]];
}

/** The ways for a value to fail a node. The last one leaves it to chance. */
export const waysToFail = remembering((node): Way[] => {
  const { test, then, otherwise } = node.conditional ?? {};
  return [
    ...node.assertions.map((assertion) => wayToBreak(node, assertion)),
    ...waysToBreakParts(node),
    ...conjunctsOf(node).map((conjunct) => [not(conjunct)]),
    ...node.choices.map(({ branches }) => branches.map(not)),
    ...node.negations.map((negation) => [negation.node]),
    ...(test && then ? [[test, not(then)]] : []),
    ...(test && otherwise ? [[not(test), not(otherwise)]] : []),
    [],
  ];
});
