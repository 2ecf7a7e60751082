import { DefinitionFailure } from '../../../errors/definition-failure';
import type { Location } from '../read/document';

const MAX_SCOPES = 200;

/**
 * Where each dynamic anchor leads: to the first resource on the way that had it. A schema gets a
 * node for each scope in which it is reached, so `$dynamicRef` is settled before any value is seen.
 */
export type DynamicScope = ReadonlyMap<string, Location>;

/** @param scopes Every scope of one graph, so that equal ones are the same object. */
export function scopeAt(
  location: Location,
  around: DynamicScope,
  scopes: DynamicScope[],
): DynamicScope {
  const dynamicAnchors = location.resource.document.dynamicAnchorsAround(location);
  if (!dynamicAnchors) return around;
  const scope = new Map([...dynamicAnchors, ...around]);
  const equal = scopes.find(
    (other) =>
      other.size === scope.size && [...scope].every(([name, target]) => other.get(name) === target),
  );
  if (equal) return equal;
  if (scopes.push(scope) <= MAX_SCOPES) return scope;
  throw new DefinitionFailure(`combines its dynamic anchors in more than ${MAX_SCOPES} ways`);
}
