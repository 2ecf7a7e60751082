import { isPlainObject } from '../../support/values';
import {
  engine,
  isStandardSchema,
  type Position,
  positionUnder,
  snapshot,
  valueTypes,
} from '../core';

/** The keywords under which a string is a type name. Under `properties` and its kin, all are. */
const TAKES_A_TYPE: ReadonlySet<string> = new Set(
  `type disallow extends items prefixItems additionalItems unevaluatedItems contains
  additionalProperties unevaluatedProperties propertyNames allOf anyOf oneOf not if then else
  properties patternProperties dependentSchemas definitions $defs ~schema`.split(/\s+/),
);

/** A name given to `define` keeps its meaning, even one such as `Date`. */
function lowerNames(typeName: string, beingDefined: unknown): string {
  return typeName.replace(/[^\s|()[\]?]+/g, (name) => {
    const isDefined = name === beingDefined || engine.environment.lookUp(name);
    return !isDefined && valueTypes.has(name.toLowerCase()) ? name.toLowerCase() : name;
  });
}

/** A copy of a schema in which `Array`, `String` and the like are the built-in type names. */
export function withLowerCaseTypes(schema: unknown, beingDefined?: unknown): unknown {
  const seen = new Set<object>();

  function lower(value: unknown, position: Position, takesType: boolean): unknown {
    if (typeof value === 'string') return takesType ? lowerNames(value, beingDefined) : value;
    const isCopied = Array.isArray(value) || (isPlainObject(value) && !isStandardSchema(value));
    if (!isCopied || position === 'data' || position === 'constant' || seen.has(value))
      return value;
    seen.add(value);
    const members = value as Record<string, unknown>;
    for (const [key, member] of Object.entries(members)) {
      if (Array.isArray(value)) members[key] = lower(member, position, takesType);
      else if (position !== 'schema')
        members[key] = lower(member, positionUnder(position, key), takesType);
      // A snapshot shares the user's own `signature`, which must not be changed.
      else if (key !== 'signature') {
        members[key] = lower(member, positionUnder(position, key), TAKES_A_TYPE.has(key));
      }
    }
    return value;
  }

  return lower(snapshot(schema), 'schema', true);
}
