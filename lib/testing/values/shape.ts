import type { Dependency, Node } from '../../schema/json/graph/node';
import { namedProperties } from '../../schema/json/graph/presence';
import type { Maker } from '../drawing/draw';
import { choice } from '../drawing/makers';
import { type Goal, passes } from './goal';
import { derived, isFalse } from './opposites';
import { matching } from './patterns';
import { MAX_ITEMS } from './sizes';
import { textMaker } from './strings';

function ownNodesAt(node: Node, key: string): Node[] {
  const patterned = node.patternProperties.filter(([pattern]) => pattern.test(key));
  const nodes = [node.properties.get(key), ...patterned.map(([, part]) => part)].filter(
    (one) => !!one,
  );
  return nodes.length === 0 && node.additionalProperties ? [node.additionalProperties] : nodes;
}

/** All that a goal asks of an object's keys and their values. */
export class Shape {
  readonly required: ReadonlySet<string>;
  readonly optional: readonly string[];
  readonly #names: readonly Node[];
  readonly #dependencies: readonly Dependency[];
  readonly #makers = new Map<string, Maker | undefined>();

  constructor(private readonly goal: Goal) {
    const named = goal.all(namedProperties);
    this.#dependencies = goal.all((node) => node.dependencies);
    this.#names = goal.all((node) => node.propertyNames);
    const demanded = named.flatMap(({ key, missing }) => (missing ? [key] : []));
    this.required = new Set(this.withDependencies(new Set(demanded)));
    const keys = new Set([...named, ...this.#dependencies].map(({ key }) => key));
    this.optional = [...keys].filter((key) => !this.required.has(key));
  }

  withDependencies(keys: Iterable<string>): Iterable<string> {
    if (this.#dependencies.length === 0) return keys;
    const all = new Set(keys);
    for (const key of all) {
      for (const one of this.#dependencies)
        if (one.key === key) one.names.forEach((name) => all.add(name));
    }
    return all;
  }

  /** Absent for a key that is not allowed. */
  makerAt(key: string): Maker | undefined {
    if (this.#makers.has(key)) return this.#makers.get(key);
    const { goal } = this;
    const isEvaluated = (node: Node): boolean =>
      goal
        .evaluatorsFor(node)
        .some(
          (one) => ownNodesAt(one, key).length > 0 || (one !== node && one.unevaluatedProperties),
        );
    const nodes = [
      ...goal.all((node) => ownNodesAt(node, key)),
      ...goal.all((node) =>
        node.unevaluatedProperties && !isEvaluated(node) ? node.unevaluatedProperties : [],
      ),
    ];
    const isAllowed = !nodes.some(isFalse) && this.#names.every((names) => passes(names, key));
    const make = isAllowed ? goal.makerFor(nodes) : undefined;
    if (this.#makers.size < MAX_ITEMS) this.#makers.set(key, make);
    return make;
  }

  /** Makes keys that no node names. `isMeant` is whether the schema seems to expect any. */
  otherKeys(): { make: Maker; isMeant: boolean } {
    const { goal } = this;
    const patterns = goal.all((node) =>
      node.patternProperties.filter(([, part]) => !isFalse(part)).map(([pattern]) => pattern),
    );
    const rests = goal.all((node) => node.additionalProperties ?? node.unevaluatedProperties);
    const [names] = this.#names;
    const free = names
      ? goal.makerFor([...this.#names, derived(names, {}, 'string')])
      : textMaker(1);
    const isOpen = rests.length > 0 ? !rests.some(isFalse) : patterns.length === 0;
    const isBare = this.required.size + this.optional.length === 0;
    return {
      make: choice([
        ...patterns.map(matching),
        ...(isOpen || names || patterns.length === 0 ? [free] : []),
      ]),
      isMeant: patterns.length > 0 || (isOpen && (isBare || rests.length > 0)),
    };
  }
}
