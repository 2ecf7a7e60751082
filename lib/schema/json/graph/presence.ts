import type { RawIssue } from '../../../errors/issue';
import { asPropertyName } from '../../../support/properties';
import { valueTypeNamed } from '../../value-types';
import { IS_GIVEN } from '../keywords/assertion';
import { conjunctsOf, type Node, remembering } from './node';

export interface NamedProperty {
  readonly key: string;
  readonly node: Node | undefined;
  /** Makes the issue for its absence. Absent where the property may be left out. */
  readonly missing: ((key: string) => RawIssue) | undefined;
}

type Question = (node: Node) => boolean;

/** Keeps no answer about a leaf, which is had again at once. */
function answering<Answer>(work: (node: Node) => Answer): (node: Node) => Answer {
  const remembered = remembering(work);
  return (node) => (node.traits.isLeaf ? work : remembered)(node);
}

function isBehind(node: Node, holds: Question, branches: 'every' | 'some'): boolean {
  const inChoice = node.choices.some((choice) => choice.branches[branches](holds));
  return inChoice || conjunctsOf(node).some(holds);
}

/** The node that has its `default` or `makeDefault`: itself, or one behind a `$ref` or a name. */
export const ownerOfDefault: (node: Node) => Node | undefined = answering((node) =>
  node.default !== undefined || node.makeDefault
    ? node
    : node.references.map(ownerOfDefault).find(Boolean),
);

/** Whether it says that it takes `undefined`, which a result's schema has to. */
export const namesUndefined: Question = answering((node) => {
  if (node.presence) return node.presence === 'optional';
  if (node.check) return !node.check.isRequired();
  return (
    node.types?.includes(valueTypeNamed('undefined')) ?? isBehind(node, namesUndefined, 'some')
  );
});

export const requiresArgument: Question = answering((node) => {
  if (node.presence) return node.presence === 'required';
  if (node.check) return node.check.isRequired();
  if (node.isTypeBox) return !namesUndefined(node);
  return node.impliesRequired || isBehind(node, requiresArgument, 'every');
});

/** `required: true` or `required()`, there or behind a reference, `allOf` or every branch. */
const saysRequired: Question = answering((node) => {
  if (node.kind !== 'json' && node.kind !== 'presence') return false;
  return node.presence ? node.presence === 'required' : isBehind(node, saysRequired, 'every');
});

export function requiresProperty(node: Node): boolean {
  if (node.kind === 'json') return saysRequired(node);
  return requiresArgument(node) && !ownerOfDefault(node);
}

function missingProperty(key: string): RawIssue {
  return { ...IS_GIVEN.issue(undefined), params: { missingProperty: key } };
}

/** Each property that a node speaks of, in the order of its errors. */
export function namedProperties({ properties, required }: Node): NamedProperty[] {
  const listed = new Set(required);
  return [...new Set([...properties.keys(), ...listed])].map((key) => {
    const node = properties.get(key);
    const isRequired = listed.has(key) || (node && requiresProperty(node));
    return { key: asPropertyName(key), node, missing: isRequired ? missingProperty : undefined };
  });
}
