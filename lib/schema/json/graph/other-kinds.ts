import { classType } from '../../instances';
import { kindOf } from '../../kind';
import { IS_GIVEN } from '../keywords/assertion';
import type { Members } from '../keywords/keyword';
import { typeCheck } from '../keywords/types';
import type { Linker } from './linker';
import { fillTypeName } from './type-name';

function fillPresence(linker: Linker, schema: Members): void {
  const { node } = linker;
  node.kind = 'presence';
  node.skipsUndefined = schema['~presence'] === 'optional';
  node.presence = node.skipsUndefined ? 'optional' : 'required';
  if (!node.skipsUndefined) node.typeChecks = [IS_GIVEN];
  node.references = [linker.part(schema['~schema'])];
}

/** A predicate, a Standard Schema, or a class with a `Symbol.hasInstance` of its own. */
function fillUserCheck({ node, environment }: Linker, schema: unknown): void {
  const check = environment.read(schema);
  node.kind = 'check';
  node.check = check;
  node.userChecks = [{ identity: schema, run: (value) => check.run(value) }];
}

/** Fills the node of a schema that is no JSON Schema. */
export function fillOtherKind(linker: Linker, schema: unknown): void {
  const { node } = linker;
  const kind = kindOf(schema);
  const type = kind === 'class' ? classType(schema as object) : undefined;
  if (type && !type.runsUserCode) {
    node.kind = 'class';
    node.presence = 'required';
    node.types = [type];
    node.typeChecks = [typeCheck(type.class ? 'instanceof' : 'type', node.types)];
  } else if (kind === 'type-name') fillTypeName(linker, schema as string);
  else if (kind === 'presence') fillPresence(linker, schema as Members);
  else fillUserCheck(linker, schema);
}
