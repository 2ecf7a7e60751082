import { DefinitionFailure, within } from '../../../errors/definition-failure';
import { oneLine } from '../../../errors/text';
import { canGenerateNow } from '../../../support/generation';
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

/** Whether this member of a schema is foreign. It throws a `DefinitionFailure` if it cannot be used. */
export function inspectForeign(name: string, value: unknown, environment: Environment): boolean {
  const definition = definitionOf(name, value, environment);
  if (!definition) return false;
  if (definition.modifying || MODIFYING.includes(name)) {
    throw new DefinitionFailure('changes values, which a check must not do', [name]);
  }
  if (canGenerateNow(environment)) return true;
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

function checkOf(name: string, members: Members, environment: Environment): UserCheck {
  const definition = definitionOf(name, members[name], environment) as Definition;
  const keywords = [name, ...(definition.dependencies ?? [])].map((key) => [key, members[key]]);
  const schema = { $async: definition.async, ...(Object.fromEntries(keywords) as object) };
  // Ajv's strict mode wants a keyword's type beside it, and takes only one type at a time.
  const types = [definition.type ?? []].flat();
  const validators = (types.length > 0 ? types : [undefined]).map((type) => ({
    applies: valueTypeNamed(type ?? 'any').test,
    check: compile(environment.ajv as UsersAjv, { ...schema, type }),
  }));
  return {
    identity: validators,
    run: (value) => validators.find(({ applies }) => applies(value))?.check.run(value),
  };
}

/** A check for each foreign member of a schema. It sees the value apart from its parent. */
export function foreignChecks(members: Members, environment: Environment): UserCheck[] {
  if (!environment.ajv) return [];
  return Object.keys(members)
    .filter((name) => inspectForeign(name, members[name], environment))
    .map((name) => within([name], () => checkOf(name, members, environment)));
}
