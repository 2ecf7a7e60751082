import { isObject } from '../../../support/values';
import { asksOnlyFor, conjunctsOf, type Constraint, type Node } from '../graph/node';
import { issueOf } from '../keywords/assertion';
import { wordConstants } from '../keywords/constants';
import { wordTypes } from '../keywords/types';
import { choiceStep } from './choice';
import { wordExcludedKeys } from './exclusions';
import { once } from './outcome';
import type { Evaluated, Step } from './visit';

const OWN_TESTS = new Set<Constraint>(['typeChecks', 'sizeLimits', 'assertions']);

/** Names what is ruled out, where that is nothing more than some keys, constants or types. */
function wordNegation(node: Node, value: unknown): string {
  const keys = isObject(value) && wordExcludedKeys(node, value);
  if (keys) return keys;
  const { constants, types, typeChecks, assertions } = node;
  const tests = asksOnlyFor(node, OWN_TESTS) ? typeChecks.length + assertions.length : Infinity;
  if (tests === 0) return 'is not allowed';
  const wanted = constants ? wordConstants(constants) : types && wordTypes(types);
  if (tests === 1 && wanted) return wanted.replace('must', 'must not');
  return 'must not match the schema that rules it out';
}

/** Applies a subschema to the value itself. */
function inPlaceStep(node: Node): Step {
  return (visit, room, evaluated) => visit.walker.judge(node, visit, room, evaluated);
}

function negationStep({ keyword, node }: Node['negations'][number]): Step {
  return (visit) =>
    once(visit.walker.judge(node, visit, 1), (issues) =>
      issues ? undefined : [issueOf(keyword, wordNegation(node, visit.value), visit.value, false)],
    );
}

function conditionalStep({ test, then, otherwise }: NonNullable<Node['conditional']>): Step {
  return (visit, room, evaluated) => {
    const byTest: Evaluated | undefined = evaluated && [];
    return once(visit.walker.judge(test, visit, 1, byTest), (issues) => {
      if (!issues) byTest?.forEach((key) => evaluated?.push(key));
      const next = issues ? otherwise : then;
      return next && visit.walker.judge(next, visit, room, evaluated);
    });
  };
}

export function logicSteps(node: Node): (Step | undefined)[] {
  return [
    ...conjunctsOf(node).map(inPlaceStep),
    ...node.choices.map(choiceStep),
    ...node.negations.map(negationStep),
    node.conditional && conditionalStep(node.conditional),
  ];
}
