import { keyName, type Node } from './syntax';
import type { NodePath } from './walk';

function nameOfTarget(target: Node): string | undefined {
  if (target.type === 'MemberExpression') return keyName(target.property, target.computed);
  return keyName(target, false);
}

function nameGivenBy(holder: Node | undefined): string | undefined {
  switch (holder?.type) {
    case 'VariableDeclarator':
      return nameOfTarget(holder.id);
    case 'AssignmentExpression':
      return nameOfTarget(holder.left);
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
      return keyName(holder.key, holder.computed);
    default:
      return undefined;
  }
}

/** What a reader would call the function of this node, or `''`. */
export function functionName({ node, parent }: NodePath): string {
  return ('id' in node && node.id ? keyName(node.id, false) : nameGivenBy(parent?.node)) ?? '';
}
