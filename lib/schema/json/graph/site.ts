import { DefinitionFailure, wordDefinitionFailure } from '../../../errors/definition-failure';
import type { Path } from '../../../errors/path';
import { quote } from '../../../errors/text';
import type { Environment } from '../../environment';
import type { Dialect } from '../reading/dialect';
import type { Location } from '../reading/document';
import type { Node } from './node';

/** A node that is being filled, and how it finds the nodes that it leads to. */
export interface Site {
  readonly node: Node;
  readonly dialect: Dialect;
  readonly environment: Environment;
  /** The node of a subschema that stands under these keys, a keyword first. */
  part(schema: unknown, ...steps: Path): Node;
  /** The node of a name that was given to `define`. */
  named(name: string): Node;
  /** The node that `$ref`, `$dynamicRef` or `$recursiveRef` leads to. */
  follow(keyword: string, reference: string): Node;
}

/** A mistake at a location, which may be in another document than the schema being read. */
export function definitionFailureAt(
  { resource, path }: Location,
  problem: string,
  steps: Path = [],
): DefinitionFailure {
  const mistake = new DefinitionFailure(problem, [...path, ...steps]);
  const { name } = resource.document;
  if (name === undefined) return mistake;
  const joint = mistake.path.length === 0 ? 'which' : 'whose';
  return new DefinitionFailure(`uses ${quote(name)}, ${joint} ${wordDefinitionFailure(mistake)}`);
}
