import { instanceType } from '../../instances';
import { isBuiltInType, valueTypeNamed, valueTypes } from '../../value-types';
import type { Members } from '../keywords/keyword';
import { classesOf, listedTypes, typeCheck } from '../keywords/types';
import { extended, type Linker } from './linker';
import type { Node } from './node';

/** Most nodes name one built-in type, and share its checks. */
export const SOLE_TYPES = new Map(
  [...valueTypes].map(([name, type]) => [name, [typeCheck('type', [type])]]),
);

export function addBuiltInTypes(node: Node, names: readonly string[]): void {
  const shared = names.length === 1 ? SOLE_TYPES.get(names[0] as string) : undefined;
  const typeChecks = shared ?? [typeCheck('type', names.map(valueTypeNamed))];
  node.types = typeChecks[0]?.types;
  node.typeChecks = extended(node.typeChecks, typeChecks);
}

function fillType(linker: Linker, listed: readonly unknown[]): void {
  const { node } = linker;
  const isBuiltIn = (type: unknown): type is string => isBuiltInType(type, linker.environment);
  if (listed.every(isBuiltIn)) {
    addBuiltInTypes(node, listed);
    return;
  }
  const branches = listed.map((type, index) => {
    if (isBuiltIn(type)) return linker.part({ type });
    return typeof type === 'string' ? linker.named(type) : linker.part(type, 'type', index);
  });
  if (branches.length === 1) node.references = branches;
  else node.choices = [{ keyword: 'type', branches }];
}

export function fillTypes(linker: Linker, keywords: Members): void {
  const { node } = linker;
  if (keywords.type !== undefined) fillType(linker, listedTypes(keywords));
  if (keywords.instanceof !== undefined) {
    const classes = classesOf(keywords.instanceof).map(instanceType);
    node.types ??= classes;
    node.typeChecks = [...node.typeChecks, typeCheck('instanceof', classes)];
  }
  if (keywords.disallow !== undefined) {
    node.negations = [{ keyword: 'disallow', node: linker.part({ type: keywords.disallow }) }];
  }
}
