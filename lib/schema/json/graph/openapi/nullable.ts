import { keywordsByName } from '../../keywords/all';
import type { Dialect, Members } from '../../keywords/keyword';
import { isPresenceFlag, isSchemaObject, keywordsOf } from '../../read/members';

/** Beside `type` and `enum`, the keywords that can refuse `null`. */
const REFUSING_NULL = '$ref $dynamicRef $recursiveRef allOf anyOf oneOf not if const instanceof';

/** What speaks of the value as a whole, `null` or not. */
const OF_THE_WHOLE = ['default', 'errorMessage'];

/**
 * A schema that allows `null` in plain keywords, or two of which a choice must be made. Where
 * `unlessNull` is there, the value is `null` or passes it, and `schema` only describes.
 */
type WithNull = [schema: Members, unlessNull?: Members];

function including(listed: unknown, entry: unknown): unknown {
  return listed === undefined ? undefined : [...new Set([listed, entry].flat())];
}

/** Rewrites a schema so that `nullable: true` allows `null`, whatever stands beside it. */
export function withNull(schema: Members, dialect: Dialect): WithNull {
  const saysOnlyNullable = (member: unknown): boolean =>
    isSchemaObject(member) &&
    member.nullable === true &&
    Object.keys(keywordsOf(member, dialect)).every((keyword) => keyword === 'nullable');
  const allOf = Array.isArray(schema.allOf) ? (schema.allOf as unknown[]) : undefined;
  if (schema.nullable !== true && !allOf?.some(saysOnlyNullable)) return [schema];

  if (REFUSING_NULL.split(' ').every((keyword) => schema[keyword] === undefined)) {
    return [
      { ...schema, type: including(schema.type, 'null'), enum: including(schema.enum, null) },
    ];
  }
  const describing = Object.entries(schema).filter(
    ([name, value]) =>
      keywordsByName.get(name)?.isAnnotation === true ||
      OF_THE_WHOLE.includes(name) ||
      isPresenceFlag(name, value),
  );
  const others = allOf?.map((member) => saysOnlyNullable(member) || member);
  return [
    Object.fromEntries(describing),
    { ...schema, nullable: false, default: undefined, allOf: others },
  ];
}
