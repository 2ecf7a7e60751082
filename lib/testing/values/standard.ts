import type { Check, Direction } from '../../schema/check';
import type { Environment } from '../../schema/environment';
import { GraphCheck, graphOfCheck } from '../../schema/json/graph-check';
import type { Node } from '../../schema/json/graph/node';
import { inputGraphOf } from '../../schema/standard-graph';

/** The graph of a schema of any kind. A `GraphCheck` knows its direction, and no other does. */
export function rootOf(check: Check, environment: Environment, direction?: Direction): Node {
  return check instanceof GraphCheck ? check.root : graphOfCheck(check, environment, direction);
}

/** The JSON Schema that a Standard Schema offers for its input, as a list of one or none. */
export function jsonSchemaBehind({ check }: Node): Node[] {
  const graph = check && inputGraphOf(check.schema as object);
  return graph ? [graph] : [];
}
