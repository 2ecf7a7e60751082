import { DefinitionFailure } from '../../../errors/definition-failure';
import type { Location } from '../read/document';

const MAX_SCOPES = 200;

/**
 * Where each dynamic anchor leads: to the first resource on the way that had it. A schema gets a
 * node for each scope in which it is reached, so `$dynamicRef` is settled before any value is seen.
 */
export class DynamicScope {
  readonly anchors: ReadonlyMap<string, Location>;
  /** Every scope of one graph, so that equal ones are the same object. */
  readonly #family: DynamicScope[];

  constructor(anchors = new Map<string, Location>(), family: DynamicScope[] = []) {
    this.anchors = anchors;
    this.#family = family;
    if (family.push(this) <= MAX_SCOPES) return;
    throw new DefinitionFailure(`combines its dynamic anchors in more than ${MAX_SCOPES} ways`);
  }

  get isEmpty(): boolean {
    return this.anchors.size === 0;
  }

  entering(location: Location): DynamicScope {
    const dynamicAnchors = location.resource.document.dynamicAnchorsAround(location);
    if (dynamicAnchors.size === 0) return this;
    const anchors = new Map([...dynamicAnchors, ...this.anchors]);
    const isEqual = (scope: DynamicScope): boolean =>
      scope.anchors.size === anchors.size &&
      [...anchors].every(([name, target]) => scope.anchors.get(name) === target);
    return this.#family.find(isEqual) ?? new DynamicScope(anchors, this.#family);
  }
}
