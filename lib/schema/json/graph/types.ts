import { instanceType } from '../../instances';
import { isBuiltInType, valueTypeNamed } from '../../value-types';
import type { Members } from '../keywords/keyword';
import { classesOf, listedTypes, typeCheck } from '../keywords/types';
import type { Linker } from './linker';

function fillType(linker: Linker, listed: readonly unknown[]): void {
  const { node } = linker;
  const isBuiltIn = (type: unknown): type is string => isBuiltInType(type, linker.environment);
  if (listed.every(isBuiltIn)) {
    node.types = listed.map(valueTypeNamed);
    node.typeChecks = [...node.typeChecks, typeCheck('type', node.types)];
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
