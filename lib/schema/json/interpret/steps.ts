import { present } from '../../../support/collections';
import { isObject } from '../../../support/values';
import {
  asksOnlyFor,
  conjunctsOf,
  type Constraint,
  isFalse,
  type Node,
  remembering,
} from '../graph/node';
import type { UserCheck } from '../keywords/assertion';
import { arraySteps, isArgumentList, judgeMissingArgument } from './arrays';
import { chooserOf } from './chooser';
import { collectionStep } from './collection';
import { extraItem, extraKey } from './extras';
import { logicSteps } from './logic';
import { objectSteps } from './objects';
import { countOf, join, once, type Outcome } from './outcome';
import type { Evaluated, Step, Visit } from './visit';

function askingStep(check: UserCheck): Step {
  return (visit) => visit.walker.ask(check, visit);
}

function judgeUnevaluated(node: Node, visit: Visit, room: number, done: Evaluated): Outcome {
  const holder = visit.value as Record<PropertyKey, unknown>;
  const isArray = Array.isArray(holder);
  const part = isArray ? node.unevaluatedItems : isObject(holder) && node.unevaluatedProperties;
  const skipped = new Set(done);
  if (!part || skipped.has(true)) return undefined;
  done.push(true);
  let outcome: Outcome;
  for (const key of isArray ? holder.keys() : Object.keys(holder)) {
    if (countOf(outcome) >= room) break;
    visit.walker.steps++;
    if (skipped.has(key)) continue;
    const member = holder[key];
    if (member === undefined && !(isArray && !isArgumentList(visit))) {
      if (isArray) outcome = join(outcome, judgeMissingArgument(part, key as number));
    } else if (!isFalse(part)) {
      outcome = join(outcome, visit.judgePart(part, key, member, room - countOf(outcome)));
    } else if (typeof key === 'string') {
      outcome = join(outcome, extraKey(visit, node, part, key, member));
    } else {
      outcome = join(outcome, extraItem(visit, part, key, skipped.size));
    }
  }
  return outcome;
}

/** Runs steps in their order, until there is no room for more issues. */
function allOf(steps: readonly Step[]): Step {
  if (steps.length === 1) return steps[0] as Step;
  return (visit, room, evaluated) => {
    let outcome: Outcome;
    for (let index = 0; index < steps.length && countOf(outcome) < room; index++) {
      outcome = join(outcome, (steps[index] as Step)(visit, room - countOf(outcome), evaluated));
    }
    return outcome;
  };
}

/** `unevaluatedProperties` and `unevaluatedItems` judge what `others` has not dealt with. */
function withUnevaluated(node: Node, others: Step): Step {
  return (visit, room, evaluated) => {
    const done: Evaluated = [];
    return once(others(visit, room, done), (issues) => {
      const more = judgeUnevaluated(node, visit, room - countOf(issues), done);
      done.forEach((key) => evaluated?.push(key));
      return join(issues, more);
    });
  };
}

const HANDING_ON = new Set<Constraint>([
  'skipsUndefined',
  'typeChecks',
  'sizeLimits',
  'references',
  'allOf',
  'choices',
]);

/** Whether a node leaves all but its first tests to one subschema, or to one choice. */
function onlyHandsOn(node: Node): boolean {
  const ways = conjunctsOf(node).length + node.choices.length;
  return ways === 1 && node.errorMessage === undefined && asksOnlyFor(node, HANDING_ON);
}

/**
 * What is left to do for a node once its own tests have run: one step, or for a node such as
 * `{ $ref }` just the node that it hands its value on to, which saves stack.
 */
export const remainderOf = remembering((node): Step | Node => {
  const [sole] = conjunctsOf(node);
  if (sole && onlyHandsOn(node)) return sole;
  const steps = [
    ...node.userChecks.map(askingStep),
    ...logicSteps(node),
    ...objectSteps(node),
    ...arraySteps(node),
    node.collection && collectionStep(node.collection),
  ];
  const step = allOf(present(steps));
  return node.unevaluatedItems || node.unevaluatedProperties ? withUnevaluated(node, step) : step;
});

const soleChooserOf = remembering((node) => {
  const [choice] = node.choices;
  return choice && onlyHandsOn(node) ? chooserOf(choice) : undefined;
});

/** For a node that only chooses: the one branch that the value is meant for, which saves stack too. */
export function soleBranchOf(node: Node, value: unknown): Node | undefined {
  const meant = soleChooserOf(node)?.choose(value);
  return meant?.length === 1 ? meant[0] : undefined;
}

/** Each refinement sees only a value that has passed all before it. */
export function refined({ refinements }: Node, visit: Visit, before: Outcome): Outcome {
  return refinements.reduce(
    (outcome, check) => once(outcome, (issues) => issues ?? visit.walker.ask(check, visit)),
    before,
  );
}
