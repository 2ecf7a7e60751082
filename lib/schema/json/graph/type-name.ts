import type { RawIssue } from '../../../errors/issue';
import { printable } from '../../../errors/text';
import {
  type Alternative,
  type Alternatives,
  hasType,
  isUndefinedType,
  parseTypeName,
  spell,
  typesNamedBy,
} from '../../kinds/type-name-syntax';
import { valueTypeNamed } from '../../value-types';
import { type Assertion, IS_GIVEN, issueOf } from '../keywords/assertion';
import { paramsOfTypes, wordTypes } from '../keywords/types';
import type { Linker } from './linker';
import { addBuiltInTypes } from './types';

/** The built-in type that says all that an alternative does. `'any[]'` is every array. */
function builtInOf(alternative: Alternative): string | undefined {
  if (alternative.kind === 'array') return hasType(alternative.items, 'any') ? 'array' : undefined;
  return alternative.kind === 'type' ? alternative.name : undefined;
}

function nounOf(alternative: Alternative): string {
  if (alternative.kind === 'array') return 'an array';
  const { kind, name } = alternative;
  return kind === 'type' ? valueTypeNamed(name).noun : `a valid ${printable(name)}`;
}

/** For alternatives that hold a defined name, or more than one of which one is an array. */
function fillAlternatives(linker: Linker, given: Alternatives, text: string): void {
  const { node, environment } = linker;
  const names = given.map((one) => (one.kind === 'array' ? 'array' : one.name));
  const wrongType = (value: unknown): RawIssue =>
    issueOf(
      'type',
      wordTypes(given.map((one) => ({ noun: nounOf(one) }))),
      value,
      undefined,
      paramsOfTypes([...new Set(names)]),
    );
  const hasValue: Assertion = { ...IS_GIVEN, keyword: 'type', issue: wrongType };
  if (!node.skipsUndefined) node.typeChecks = [hasType(given, 'any') ? IS_GIVEN : hasValue];
  const branches = given.map((one) =>
    one.kind === 'defined' ? linker.named(one.name) : linker.part(spell([one])),
  );
  const types = given.map((one) => typesNamedBy(one, environment)?.map(valueTypeNamed));
  if (branches.length === 1) node.references = branches;
  else node.choices = [{ keyword: 'anyOf', branches, typeName: { text, wrongType, types } }];
}

/** `'string'`, `'integer[]'`, `'user|null'`, `'user?'`: the same node wherever the name stands. */
export function fillTypeName(linker: Linker, text: string): void {
  const { node, environment } = linker;
  const alternatives = parseTypeName(text, environment);
  const others = alternatives.filter((one) => !isUndefinedType(one));
  const given = others.length > 0 ? others : alternatives;
  node.kind = 'type-name';
  node.skipsUndefined = others.length < alternatives.length;
  node.presence = node.skipsUndefined ? 'optional' : 'required';
  const builtIns = given.map(builtInOf);
  const [first] = given;
  if (builtIns.every((name) => name !== undefined)) {
    addBuiltInTypes(node, builtIns);
    if (builtIns.includes('any')) node.typeChecks = [IS_GIVEN];
  } else if (given.length === 1 && first?.kind === 'array') {
    addBuiltInTypes(node, ['array']);
    node.items = linker.part(spell(first.items));
  } else {
    fillAlternatives(linker, given, spell(alternatives));
  }
}
