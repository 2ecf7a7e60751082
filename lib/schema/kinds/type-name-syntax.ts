import { DefinitionFailure } from '../../errors/definition-failure';
import { suggestion } from '../../errors/suggestion';
import { quote } from '../../errors/text';
import type { Environment } from '../environment';
import { isBuiltInType, valueTypes } from '../value-types';

/** One thing that a type name allows. `'string[]|user?'` has three, the last the type `undefined`. */
export type Alternative =
  | { readonly kind: 'type' | 'defined'; readonly name: string }
  | { readonly kind: 'array'; readonly items: Alternatives };

export type Alternatives = readonly Alternative[];

const MAX_DEPTH = 100;

/** Cuts at each `|` that is outside parentheses. */
function split(text: string): string[] {
  const parts: string[] = [];
  let [start, open] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '(') open++;
    else if (text[index] === ')') open--;
    else if (text[index] === '|' && open === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

function readName(name: string, environment: Environment): Alternative {
  if (isBuiltInType(name, environment)) return { kind: 'type', name };
  if (environment.lookUp(name)) return { kind: 'defined', name };
  const defined = [...environment.names()];
  if (defined.includes(name)) return { kind: 'defined', name };
  const advice = suggestion(name, [...valueTypes.keys(), ...defined]);
  throw new DefinitionFailure(`has an unknown type ${quote(name)}${advice}`);
}

/** Reads `'string'`, `'user[]'`, `'(string|null)[]?'` and the like, or throws a `DefinitionFailure`. */
export function parseTypeName(whole: string, environment: Environment): Alternatives {
  function parsePart(spaced: string, depth: number): Alternatives {
    const part = spaced.trim();
    if (part === '') throw new DefinitionFailure(`lacks a name in the type ${quote(whole)}`);
    if (depth > MAX_DEPTH)
      throw new DefinitionFailure(`has a type nested more than ${MAX_DEPTH} levels deep`);
    const before = (end: number): Alternatives => parsePart(part.slice(0, end), depth + 1);
    if (part.endsWith('?')) return [...before(-1), { kind: 'type', name: 'undefined' }];
    if (part.endsWith('[]')) return [{ kind: 'array', items: before(-2) }];
    if (part.startsWith('(') && part.endsWith(')')) return parse(part.slice(1, -1), depth + 1);
    return [readName(part, environment)];
  }

  function parse(text: string, depth: number): Alternatives {
    return split(text).flatMap((part) => parsePart(part, depth));
  }

  return parse(whole, 0);
}

/** Whether a type name would read this text as one name, and not as a list, array or group. */
export function isBareName(text: string): boolean {
  return text === text.trim() && !/\||^\(|\?$|\[\]$/.test(text);
}

export function isUndefinedType(alternative: Alternative): boolean {
  return alternative.kind === 'type' && alternative.name === 'undefined';
}

export function hasType(alternatives: Alternatives, name: string): boolean {
  return alternatives.some((one) => one.kind === 'type' && one.name === name);
}

/** The built-in types that an alternative names at its top, where it says. */
export function typesNamedBy(
  alternative: Alternative,
  environment: Environment,
): readonly string[] | undefined {
  if (alternative.kind === 'array') return ['array'];
  const { kind, name } = alternative;
  return kind === 'type' ? [name] : environment.lookUp(name)?.types;
}

/** The alternatives as a type name again. */
export function spell(alternatives: Alternatives): string {
  const spellOne = (one: Alternative): string => {
    if (one.kind !== 'array') return one.name;
    return one.items.length > 1 ? `(${spell(one.items)})[]` : `${spell(one.items)}[]`;
  };
  return alternatives.map(spellOne).join('|');
}
