import { DefinitionFailure, wordDefinitionFailure } from '../../../errors/definition-failure';
import type { Path } from '../../../errors/path';
import { quote } from '../../../errors/text';
import type { Environment } from '../../environment';
import type { Dialect, Members } from '../keywords/keyword';
import type { Location } from '../read/document';
import type { Node } from './node';

/** A node that is being filled, and how it finds the nodes that it leads to. */
export interface Linker {
  readonly node: Node;
  readonly dialect: Dialect;
  readonly environment: Environment;
  /** The node of a subschema that stands under these keys, a keyword first. */
  part(schema: unknown, ...steps: Path): Node;
  /** The node of a name that was given to `define`. */
  named(name: string): Node;
  /** The node that `$ref`, `$dynamicRef` or `$recursiveRef` leads to. */
  follow(keyword: string, reference: string): Node;
  /** Where a reference leads from some place. It makes no node. */
  locate(reference: string, from: Location): Location;
  /** The node of a schema that stands anywhere. */
  at(location: Location): Node;
}

/** The node of a keyword's one subschema, where the schema has that keyword. */
export function partUnder(linker: Linker, keywords: Members, keyword: string): Node | undefined {
  return keywords[keyword] === undefined ? undefined : linker.part(keywords[keyword], keyword);
}

/** The nodes of a keyword's list of subschemas. One that is no list counts as a list of one. */
export function partsUnder(linker: Linker, keywords: Members, keyword: string): Node[] {
  const value = keywords[keyword];
  if (Array.isArray(value)) return Array.from(value, (one, at) => linker.part(one, keyword, at));
  return value === undefined ? [] : [linker.part(value, keyword)];
}

/** Lets nodes go on sharing a list where it can. `concat`, unlike a spread, leaves no spare room. */
export function extended<Item>(list: readonly Item[], more: readonly Item[]): readonly Item[] {
  if (more.length === 0) return list;
  return list.length === 0 ? more : list.concat(more);
}

/** A failure at a location, which may be in another document than the schema being read. */
export function definitionFailureAt(
  { resource, path }: Location,
  problem: string,
  steps: Path = [],
): DefinitionFailure {
  const failure = new DefinitionFailure(problem, [...path, ...steps]);
  const { name } = resource.document;
  if (name === undefined) return failure;
  const joint = failure.path.length === 0 ? 'which' : 'whose';
  return new DefinitionFailure(`uses ${quote(name)}, ${joint} ${wordDefinitionFailure(failure)}`);
}
