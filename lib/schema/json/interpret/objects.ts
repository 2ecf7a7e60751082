import { quote } from '../../../errors/text';
import { readProperty } from '../../../support/properties';
import { isObject } from '../../../support/values';
import { type Dependency, isFalse, type Node } from '../graph/node';
import { type NamedProperty, namedProperties } from '../graph/presence';
import { issueOf } from '../keywords/assertion';
import { extraKey } from './extras';
import { countOf, join, once, type Outcome, type RisingIssue, under } from './outcome';
import { messageForProperty, messageForUndefined, reworded } from './own-words';
import type { Step, Visit } from './visit';

type Fields = Record<string, unknown>;

/** `properties` and `required`. Each property is read once, and is absent where `undefined`. */
function propertiesStep(holder: Node, properties: readonly NamedProperty[]): Step {
  return (visit, room, evaluated) => {
    if (!isObject(visit.value)) return undefined;
    let outcome: Outcome;
    for (let index = 0; index < properties.length && countOf(outcome) < room; index++) {
      const { key, node, missing } = properties[index] as NamedProperty;
      const member = readProperty(visit.value, key);
      if (member === undefined) {
        if (!missing) continue;
        const message = messageForProperty(key, holder, visit.node);
        outcome = join(outcome, under(key, reworded(message, undefined, [missing(key)])));
      } else if (node) {
        evaluated?.push(key);
        outcome = join(outcome, visit.judgePart(node, key, member, room - countOf(outcome)));
      }
    }
    return outcome;
  };
}

/** @param name Differs from `key` for a Map's key that a path cannot hold. */
export function judgeName(names: Node, visit: Visit, key: PropertyKey, name: unknown): Outcome {
  return once(visit.judgePart(names, key, name, 1), (issues) => {
    const reasons = issues?.map((issue) => ({ ...issue, path: issue.path.slice(1) }));
    const issue = issueOf('propertyNames', 'is not an allowed name', name, false, {
      propertyName: name,
    });
    return reasons && [{ ...issue, path: [key], reasons }];
  });
}

function undefinedProperty(holder: Node, visit: Visit, key: string): Outcome {
  const matching = holder.patternProperties.find(([pattern]) => pattern.test(key))?.[1];
  const other = holder.properties.has(key) ? matching : (matching ?? holder.additionalProperties);
  const message =
    messageForProperty(key, holder, visit.node) ?? (other && messageForUndefined(other));
  const issue = issueOf('undefinedProperties', 'must not be undefined', undefined, false, {
    undefinedProperty: key,
  });
  return under(key, reworded(message, undefined, [issue]));
}

/** The keywords that go through an object's own enumerable keys, in one loop. */
function keysStep(node: Node): Step {
  const { propertyNames, patternProperties, additionalProperties } = node;
  return (visit, room, evaluated) => {
    if (!isObject(visit.value)) return undefined;
    let outcome: Outcome;
    const keys = Object.keys(visit.value);
    visit.walker.steps += keys.length;
    for (const key of keys) {
      if (countOf(outcome) >= room) break;
      const member = (visit.value as Fields)[key];
      if (member === undefined) {
        if (node.refusesUndefinedProperties)
          outcome = join(outcome, undefinedProperty(node, visit, key));
        continue;
      }
      if (propertyNames) outcome = join(outcome, judgeName(propertyNames, visit, key, key));
      let isOther = !node.properties.has(key);
      for (const [pattern, matching] of patternProperties) {
        if (countOf(outcome) >= room || !pattern.test(key)) continue;
        isOther = false;
        evaluated?.push(key);
        outcome = join(outcome, visit.judgePart(matching, key, member, room - countOf(outcome)));
      }
      if (!isOther || !additionalProperties || countOf(outcome) >= room) continue;
      outcome = join(
        outcome,
        isFalse(additionalProperties)
          ? extraKey(visit, node, additionalProperties, key, member)
          : visit.judgePart(additionalProperties, key, member, room - countOf(outcome)),
      );
    }
    if (additionalProperties) evaluated?.push(true);
    return outcome;
  };
}

function whereItHas(key: string, step: Step): Step {
  return (visit, room, evaluated) => {
    const hasKey = isObject(visit.value) && readProperty(visit.value, key) !== undefined;
    return hasKey ? step(visit, room, evaluated) : undefined;
  };
}

function dependencyStep(holder: Node, { keyword, key, names }: Dependency): Step {
  const issue = issueOf(keyword, `is required beside ${quote(key)}`, undefined, false);
  const params = { property: key, depsCount: names.length, deps: names.join(', ') };
  const missing = (name: string) => ({ ...issue, params: { ...params, missingProperty: name } });
  const needed = names.map((name) => ({ key: name, node: undefined, missing }));
  return whereItHas(key, propertiesStep(holder, needed));
}

/** What the subschema rules out is ruled out by `key`, so the message names that too. */
function dependentStep([key, dependent]: Node['dependentSchemas'][number]): Step {
  const beside = (issue: RisingIssue): RisingIssue => {
    const { keyword, path, expected } = issue;
    const isExcluded = path.length <= 1 && (keyword === 'not' || keyword === 'properties');
    return isExcluded ? { ...issue, expected: `${expected} beside ${quote(key)}` } : issue;
  };
  return whereItHas(key, (visit, room, evaluated) =>
    once(visit.walker.judge(dependent, visit, room, evaluated), (issues) => issues?.map(beside)),
  );
}

export function objectSteps(node: Node): (Step | undefined)[] {
  const named = namedProperties(node);
  const forKeys = node.additionalProperties ?? node.propertyNames ?? node.patternProperties[0];
  return [
    named.length > 0 ? propertiesStep(node, named) : undefined,
    forKeys || node.refusesUndefinedProperties ? keysStep(node) : undefined,
    ...node.dependencies.map((dependency) => dependencyStep(node, dependency)),
    ...node.dependentSchemas.map(dependentStep),
  ];
}
