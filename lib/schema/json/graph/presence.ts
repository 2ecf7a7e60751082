import { isPresence, isSchemaObject } from '../reading/keywords';
import { conjunctsOf, type Node, remembering } from './node';
import { valueTypeNamed } from '../../value-types';

type Question = (node: Node) => boolean;

function isBehind(node: Node, holds: Question, branches: 'every' | 'some'): boolean {
  const inChoice = node.choices.some((choice) => choice.branches[branches](holds));
  return inChoice || conjunctsOf(node).some(holds);
}

function isJsonSchema({ location: { schema } }: Node): boolean {
  return typeof schema === 'boolean' || (isSchemaObject(schema) && !isPresence(schema));
}

/** Its own `default`, or one behind a `$ref` or a name. */
export const defaultOf: (node: Node) => unknown = remembering((node) =>
  node.default === undefined
    ? node.references.map(defaultOf).find((value) => value !== undefined)
    : node.default,
);

/** Whether it says that it takes `undefined`, which a result's schema has to. */
export const namesUndefined: Question = remembering((node) => {
  if (node.presence) return node.presence === 'optional';
  if (node.check) return !node.check.isRequired();
  return (
    node.types?.includes(valueTypeNamed('undefined')) ?? isBehind(node, namesUndefined, 'some')
  );
});

export const requiresArgument: Question = remembering((node) => {
  if (node.presence) return node.presence === 'required';
  if (node.check) return node.check.isRequired();
  if (node.isTypeBox) return !namesUndefined(node);
  return node.impliesRequired || isBehind(node, requiresArgument, 'every');
});

/** `required: true` or `required()`, there or behind a reference, `allOf` or every branch. */
const saysRequired: Question = remembering((node) => {
  if (typeof node.location.schema === 'string') return false;
  return node.presence ? node.presence === 'required' : isBehind(node, saysRequired, 'every');
});

export function requiresProperty(node: Node): boolean {
  if (isJsonSchema(node)) return saysRequired(node);
  return requiresArgument(node) && defaultOf(node) === undefined;
}
