import { isValidDate } from '../../support/values';
import { builtInTypeOf } from '../kind';
import { branchesOf, conjunctsOf, type Node, remembering } from '../json/graph/node';
import { reach } from '../json/graph/walks';
import type { Outcome } from '../json/interpret/outcome';
import { verdictOf } from '../json/interpret/verdict';
import type { Visit } from '../json/interpret/visit';
import { Walk } from '../json/interpret/walk';
import type { UserCheck } from '../json/keywords/assertion';
import { inputGraphOf } from '../standard-graph';

// Coercion tries several readings of a value, and a user's check must run once. So it goes by a
// schema's shape: a Standard Schema counts as its own JSON Schema, and a predicate as a pass.

function shapeOf({ identity }: UserCheck): Node | undefined {
  return inputGraphOf(identity as object);
}

function ownConjunctsOf(node: Node): Node[] {
  return [...conjunctsOf(node), ...node.userChecks.flatMap((check) => shapeOf(check) ?? [])];
}

/** A node, and every subschema that each of its values passes too. */
export const shapeConjunctsOf = remembering((node) => reach(node, ownConjunctsOf));

class ShapeWalk extends Walk {
  override ask(check: UserCheck, visit: Visit): Outcome {
    const shape = shapeOf(check);
    return shape && this.judge(shape, visit, 1);
  }
}

export function hasShape(node: Node, value: unknown): boolean {
  return verdictOf(new ShapeWalk(node, {}), value) === undefined;
}

function typeOfConstant(constant: unknown): string {
  if (Array.isArray(constant)) return 'array';
  return isValidDate(constant) ? 'date' : typeof constant;
}

function alternativesOf(node: Node): Node[] {
  const { then, otherwise } = node.conditional ?? {};
  const outcomes = [then, otherwise].filter((part) => part !== undefined);
  return [...ownConjunctsOf(node), ...branchesOf(node), ...outcomes];
}

/** The types that a schema names for the value itself. `{ pattern }` takes any list, and names none. */
export const namedTypesOf = remembering((node): ReadonlySet<string | undefined> => {
  const named = reach(node, alternativesOf).flatMap(({ types = [], constants = [] }) => [
    ...types.map((type) => (type.class ? builtInTypeOf(type.class) : type.name)),
    ...constants.map(typeOfConstant),
  ]);
  return new Set(named);
});
