import { DefinitionFailure, under } from '../../../errors/definition-failure';
import { suggestion } from '../../../errors/suggestion';
import { quote } from '../../../errors/text';
import { isReference } from '../../../support/values';
import type { Environment } from '../../environment';
import { inspectForeign } from '../keywords/foreign';
import { type Dialect, type Members, rejectsUnknown } from '../keywords/keyword';
import { dialectOf } from './dialect';
import { findInapplicable, warnOnce } from './inapplicable';
import { bareTypeOf, isPresence, isSchemaObject, membersOf } from './members';
import { NO_SCHEMA } from './openapi/structure';
import { refinementsOf, rejectCodec } from './typebox';

function rejectUnknownKeyword(key: string, value: unknown, dialect: Dialect): never {
  if (key === 'openapi') throw new DefinitionFailure(NO_SCHEMA);
  const looksLikeSchema = typeof value === 'string' || isReference(value);
  const advice =
    suggestion(key, dialect.keywords.keys()) ||
    (looksLikeSchema ? '; a property belongs under "properties"' : '');
  throw new DefinitionFailure(`has an unknown keyword ${quote(key)}${advice}`);
}

/** Keywords that are sound one by one, but would not check what their author meant. */
function rejectIneffectiveKeywords(members: Members, { keywords }: Dialect): void {
  if (members.const === undefined && Object.hasOwn(members, 'const')) {
    throw new DefinitionFailure('is undefined; write the type "undefined" to ask for that', [
      'const',
    ]);
  }
  // A class is `undefined` where a circular `require` has not yet given it.
  if (members.instanceof === undefined && Object.hasOwn(members, 'instanceof')) {
    throw new DefinitionFailure('must be a class, received undefined', ['instanceof']);
  }
  const namesProperties = members.properties !== undefined || Array.isArray(members.required);
  if (members.type === 'function' && namesProperties) {
    throw new DefinitionFailure(
      'asks for properties of a function, which are not checked; use a predicate',
    );
  }
  if (members.prefixItems === undefined || !keywords.has('prefixItems')) return;
  if (Array.isArray(members.items))
    throw new DefinitionFailure('has both prefixItems and a list as items');
  if (members.additionalItems !== undefined && keywords.has('additionalItems')) {
    throw new DefinitionFailure(
      'has additionalItems after prefixItems, where the keyword is "items"',
    );
  }
}

/**
 * Throws a `DefinitionFailure` for a malformed schema. It follows no `$ref` and compiles nothing.
 *
 * @param isDeep Whether to look into the subschemas that are objects.
 */
export function lint(
  whole: unknown,
  outermost: Dialect,
  environment: Environment,
  isDeep = true,
): void {
  // The keys to the part being read. It is left as it stands when a failure is thrown.
  const path: PropertyKey[] = [];
  const seen = new Set<Members>();

  function lintPart(schema: unknown, around: Dialect): void {
    if (typeof schema === 'boolean' || bareTypeOf(schema)) return;
    if (!isSchemaObject(schema)) environment.read(schema);
    else if (!seen.has(schema) && (isDeep || seen.size === 0)) {
      seen.add(schema);
      if (isPresence(schema)) {
        // What it holds is part of this document, and may refer to the rest or lead back to it.
        environment.read({ ...schema, '~schema': undefined });
        lintPart(schema['~schema'], around);
      } else lintKeywords(schema, dialectOf(schema, around, environment));
    }
  }

  function lintKeywords(schema: Members, dialect: Dialect): void {
    rejectCodec(schema);
    refinementsOf(schema);
    const members = membersOf(schema);
    const context = { dialect, environment, members };
    for (const key of Object.keys(members)) {
      const value = members[key];
      const shape = dialect.keywords.get(key);
      if (value === undefined || inspectForeign(key, value, environment)) continue;
      if (!shape) {
        if (rejectsUnknown(context) && !/^(?:x-|~)/.test(key))
          rejectUnknownKeyword(key, value, dialect);
        continue;
      }
      path.push(key);
      shape.inspect?.(value, context);
      shape.forEachSubschema?.(value, (subschema, step) => {
        if (step !== undefined) path.push(step);
        lintPart(subschema, dialect);
        if (step !== undefined) path.pop();
      });
      path.pop();
    }
    rejectIneffectiveKeywords(members, dialect);
    const inapplicable = findInapplicable(context);
    if (inapplicable && environment.isStrict) throw new DefinitionFailure(inapplicable);
    if (inapplicable) warnOnce(inapplicable, path, environment);
  }

  try {
    lintPart(whole, outermost);
  } catch (thrown) {
    throw under(path, thrown);
  }
}
