import { DefinitionFailure } from '../../../errors/definition-failure';
import { describeType } from '../../../errors/describe-value';
import { suggestion } from '../../../errors/suggestion';
import { listOf, quote } from '../../../errors/text';
import { isReference } from '../../../support/values';
import { isBareName } from '../../kinds/type-name-syntax';
import { namesakeAmong, type ValueType, valueTypes } from '../../value-types';
import { type Assertion, issueOf } from './assertion';
import { type Context, listed, type Members, type Shape, until } from './keyword';
import { BOOLEAN, insist, inspectEach, rejectEmptyList, visitAllButNames } from './shapes';

export function wordTypes(types: readonly Pick<ValueType, 'noun'>[]): string {
  return `must be ${listOf([...new Set(types.map(({ noun }) => noun))])}`;
}

/** As Ajv's: one name, or a list of several. */
export function paramsOfTypes(names: readonly string[]): object {
  return { type: names.length === 1 ? names[0] : [...names] };
}

export function typeCheck(keyword: string, types: readonly ValueType[]): Assertion {
  const [sole, other] = types;
  const names = types.map(({ name }) => name);
  let expected: string | undefined;
  return {
    keyword,
    params: { type: names },
    types,
    test: sole && !other ? sole.test : (value) => types.some(({ test }) => test(value)),
    issue: (value) =>
      issueOf(
        keyword,
        (expected ??= wordTypes(types)),
        value,
        namesakeAmong(types, value),
        paramsOfTypes(names),
      ),
  };
}

/** What `type` lists, with `null` under `nullable`. */
export function listedTypes({ type, nullable }: Members): unknown[] {
  if (type === undefined) return [];
  const listed: unknown[] = Array.isArray(type) ? type : [type];
  return nullable === true && !listed.includes('null') ? [...listed, 'null'] : listed;
}

function canHaveInstances(value: unknown): value is object {
  if (typeof value !== 'function') return false;
  return isReference(value.prototype) || Object.hasOwn(value, Symbol.hasInstance);
}

function classOf(entry: unknown): object {
  const found: unknown = typeof entry === 'string' ? Reflect.get(globalThis, entry) : entry;
  if (canHaveInstances(found)) return found;
  if (typeof entry !== 'string') {
    throw new DefinitionFailure(
      `must be a class or a global class's name, received ${describeType(entry)}`,
    );
  }
  const others = Object.getOwnPropertyNames(globalThis).filter(
    (name) => /^[A-Z]/.test(name) && name !== entry,
  );
  throw new DefinitionFailure(`names no global class: ${quote(entry)}${suggestion(entry, others)}`);
}

/** The classes that the keyword `instanceof` names, or else a `DefinitionFailure`. */
export function classesOf(value: unknown): object[] {
  if (!Array.isArray(value)) return [classOf(value)];
  rejectEmptyList(value);
  return Array.from(value, classOf);
}

function inspectType(type: unknown, { dialect, environment }: Context): void {
  if (typeof type !== 'string') {
    const takesSchemas = dialect.draft === 3 || dialect.uri === undefined;
    insist(takesSchemas && isReference(type), 'the name of a type', type);
  } else if (!valueTypes.has(type) && !environment.lookUp(type)) {
    const known = [...valueTypes.keys(), ...environment.names()];
    if (known.includes(type)) return;
    const advice = isBareName(type)
      ? suggestion(type, known)
      : '; a name with [], | or ? is a whole schema, and stands without "type"';
    throw new DefinitionFailure(`has an unknown type ${quote(type)}${advice}`);
  }
}

const TYPES: Shape = {
  forEachSubschema: visitAllButNames,
  inspect(types, context) {
    const inspect = (type: unknown): void => {
      inspectType(type, context);
    };
    if (Array.isArray(types)) {
      rejectEmptyList(types);
      inspectEach(types.entries(), inspect);
    } else inspect(types);
  },
};

/** A type may be a defined name or a schema, so graph/types.ts reads these. */
export const typeKeywords = listed({
  type: { ...TYPES, vocabulary: 'validation' },
  nullable: { ...BOOLEAN, drafts: ['forgiving'] },
  disallow: { ...TYPES, drafts: until(3) },
  instanceof: { inspect: classesOf, isOwn: true },
});
