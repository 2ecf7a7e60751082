import { DefinitionFailure, within } from '../../../errors/definition-failure';
import { oneLine, quote } from '../../../errors/text';
import { canGenerateNow } from '../../../support/generation';
import { isPlainObject } from '../../../support/values';
import type { Environment, UsersAjv } from '../../environment';
import { PredicateCheck } from '../../kinds/predicate';
import { valueTypeNamed } from '../../value-types';
import { keywordsByName } from './all';
import type { UserCheck } from './assertion';
import { isForeignFormat } from './format';
import type { Members } from './keyword';

// A foreign keyword or format is one that only the user's own Ajv, the setting `ajv`, knows.

/** The part of Ajv's `KeywordDefinition` that is read here. */
interface Definition {
  readonly type?: string | readonly string[];
  /** The keywords that it needs beside itself. */
  readonly dependencies?: readonly string[];
  readonly modifying?: boolean;
  readonly async?: boolean;
}

/** These two of ajv-keywords change values without saying so. */
const MODIFYING = ['transform', 'dynamicDefaults'];

function definitionOf(name: string, value: unknown, environment: Environment): Definition | false {
  const { ajv } = environment;
  if (!ajv || value === undefined) return false;
  if (name === 'format' && typeof value === 'string' && isForeignFormat(value, environment)) {
    const { type = 'string', async } = Object(ajv.formats[value]) as Definition;
    return { type, async };
  }
  const definition = !keywordsByName.has(name) && ajv.getKeyword(name);
  return typeof definition === 'object' && definition;
}

/** Throws for a keyword that cannot work apart from the rest of the schema and of the value. */
function rejectUnusable(name: string, value: unknown, environment: Environment): void {
  const definition = definitionOf(name, value, environment);
  if (definition && (definition.modifying || MODIFYING.includes(name))) {
    throw new DefinitionFailure('changes values, which a check must not do');
  }
  if (typeof value !== 'string') return;
  if ((name === '$ref' && value.startsWith('#')) || (name === '$data' && value.startsWith('/'))) {
    throw new DefinitionFailure(
      `refers to ${quote(value)}, which the Ajv in the settings cannot see`,
    );
  }
}

/** A foreign keyword may hold schemas, with keywords of their own. */
function inspectDeeply(
  name: string,
  value: unknown,
  environment: Environment,
  met = new Set(),
): void {
  within([name], () => {
    rejectUnusable(name, value, environment);
    if (met.has(value) || !(Array.isArray(value) || isPlainObject(value))) return;
    met.add(value);
    for (const [key, member] of Object.entries(value)) inspectDeeply(key, member, environment, met);
  });
}

interface Foreign {
  readonly name: string;
  readonly definition: Definition;
  readonly types: readonly string[];
}

/** Nothing for a member of a schema that is not foreign. It throws a `DefinitionFailure` if it cannot be used. */
export function inspectForeign(
  name: string,
  value: unknown,
  environment: Environment,
): Foreign | undefined {
  const definition = definitionOf(name, value, environment);
  if (!definition) return undefined;
  inspectDeeply(name, value, environment);
  const types = [definition.type ?? []].flat();
  if (canGenerateNow(environment))
    return { name, definition, types: types.length > 0 ? types : ['any'] };
  throw new DefinitionFailure(
    'is known only to the Ajv in the settings, which needs generated code, and none may be generated here',
    [name],
  );
}

function compile(ajv: UsersAjv, schema: object): PredicateCheck {
  try {
    return new PredicateCheck(ajv.compile(schema));
  } catch (thrown) {
    throw new DefinitionFailure(
      `is refused by the Ajv in the settings: ${oneLine(String(thrown))}`,
    );
  } finally {
    // An Ajv keeps each schema that it is given.
    ajv.removeSchema(schema);
  }
}

/** The schema that the user's Ajv gets for a value of one type. */
function schemaFor(type: string, all: readonly Foreign[], members: Members): object {
  const fitting = [type, 'any', ...(type === 'integer' ? ['number'] : [])];
  const applying = all.filter(({ types }) => types.some((own) => fitting.includes(own)));
  const schema: Record<string, unknown> = {};
  for (const { name, definition } of applying) {
    for (const key of [name, ...(definition.dependencies ?? [])]) schema[key] = members[key];
    if (definition.async) schema.$async = true;
  }
  // This one of ajv-keywords needs only the names, and Ajv may not understand the schemas.
  if (schema.allRequired !== undefined && isPlainObject(schema.properties)) {
    schema.properties = Object.fromEntries(Object.keys(schema.properties).map((key) => [key, {}]));
  }
  return type === 'any' ? schema : { ...schema, type };
}

/** The narrower of two types that a value can have at once comes first. */
const TYPES = ['integer', 'number', 'string', 'boolean', 'null', 'array', 'object', 'any'];

function checkOf(all: readonly Foreign[], members: Members, ajv: UsersAjv): UserCheck {
  // Ajv's strict mode wants a keyword's type beside it, and takes only one type at a time.
  const named = all.flatMap(({ types }) => types);
  const validators = TYPES.filter((type) => named.includes(type)).map((type) => ({
    applies: valueTypeNamed(type).test,
    check: compile(ajv, schemaFor(type, all, members)),
  }));
  return {
    identity: validators,
    run: (value) => validators.find(({ applies }) => applies(value))?.check.run(value),
  };
}

/** One check for all of a schema's foreign members, since one of them may read another. */
export function foreignChecks(members: Members, environment: Environment): UserCheck[] {
  const { ajv } = environment;
  if (!ajv) return [];
  const all = Object.entries(members).flatMap(
    ([name, value]) => inspectForeign(name, value, environment) ?? [],
  );
  const [first, other] = all;
  return first ? [within(other ? [] : [first.name], () => checkOf(all, members, ajv))] : [];
}
