import { DefinitionFailure, within } from '../../../errors/definition-failure';
import { quote } from '../../../errors/text';
import { valueIn } from '../../../support/collections';
import type { Direction } from '../../check';
import type { Environment } from '../../environment';
import { notAllowed } from '../keywords/assertion';
import { dialectOf } from '../read/dialect';
import { Document, type Location } from '../read/document';
import { libraryOf } from '../read/library';
import { isPresence, isSchemaObject } from '../read/members';
import { recursiveAnchorAround } from '../read/openapi/references';
import { NO_SCHEMA } from '../read/openapi/structure';
import { splitFragment } from '../read/uri';
import { bareTypeAt } from './bare-type';
import { type DynamicScope, scopeAt } from './dynamic-scope';
import { addSizeLimits, inPlaceOrder } from './in-place';
import { fillJsonSchema } from './json-schema';
import { definitionFailureAt, type Linker } from './linker';
import { Node } from './node';
import { reach } from './walks';
import { applyDirection } from './openapi/direction';
import { fillOpenApiSchema } from './openapi/fill';
import { fillOtherKind } from './other-kinds';
import { hoistRequires } from './properties';
import { addTraits } from './traits';

/** Nodes by their schema. One that stands in several resources or dialects has a node for each. */
type NodeIndex = Map<unknown, Node[]>;

function findIn(
  index: NodeIndex | undefined,
  { schema, resource, dialect }: Location,
): Node | undefined {
  return index
    ?.get(schema)
    ?.find(({ location }) => location.resource === resource && location.dialect === dialect);
}

function addTo<Key extends object>(indexes: WeakMap<Key, NodeIndex>, key: Key, node: Node): void {
  const index = valueIn(indexes, key, () => new Map());
  valueIn(index, node.location.schema, () => []).push(node);
}

/** The finished nodes of each defined document, which all the graphs of one direction share. */
const sharedNodes = new Map<Direction | undefined, WeakMap<Document, NodeIndex>>();

interface GraphBuilder {
  readonly root: Node;
  /** Reads a new node's schema into it. The nodes that it leads to are made, and not yet filled. */
  readonly fill: (node: Node) => void;
  readonly finish: () => Node;
}

function builderOf(source: Document, direction?: Direction): GraphBuilder {
  // The new nodes. They are filled in this order, so a long chain of them needs no stack.
  const scopeByNode = new Map<Node, DynamicScope>();
  const outermost: DynamicScope = new Map();
  const scopes = [outermost];
  const byScope = new Map<DynamicScope, NodeIndex>();
  const shared = valueIn(sharedNodes, direction, () => new WeakMap());
  const library = libraryOf(source.environment);
  const root = nodeAt(source.root.top, outermost);

  function finish(): Node {
    for (const node of scopeByNode.keys()) fill(node);
    const nodes = [...scopeByNode.keys()];
    nodes.forEach(hoistRequires);
    const ordered = inPlaceOrder(nodes);
    ordered.forEach(addSizeLimits);
    addTraits([...nodes, ...applyDirection(ordered, direction)]);
    for (const [node, scope] of scopeByNode) {
      const { document } = node.location.resource;
      if (document.name !== undefined && scope === outermost) addTo(shared, document, node);
    }
    return root;
  }

  function fill(node: Node): void {
    const scope = scopeByNode.get(node);
    if (!scope) return;
    const { location } = node;
    const { schema, resource, path } = location;
    const { environment } = resource.document;
    const isJson = isSchemaObject(schema) && !isPresence(schema);
    const dialect = isJson ? dialectOf(schema, location.dialect, environment) : location.dialect;
    const linker: Linker = {
      node,
      dialect,
      environment,
      part: (part, ...steps) => {
        const inside = { schema: part, resource, dialect, path: path.concat(steps) };
        return nodeAt(inside, scope, steps[0] as string | undefined);
      },
      named: (name) => named(name, scope),
      follow: (keyword, reference) =>
        within([keyword], () => follow(keyword, reference, location, scope)),
      locate: library.resolve,
      at: (elsewhere) => nodeAt(elsewhere, scope),
    };
    try {
      if (isJson) (dialect.isOpenApi ? fillOpenApiSchema : fillJsonSchema)(linker, schema);
      else fillOtherKind(linker, schema);
    } catch (thrown) {
      throw thrown instanceof DefinitionFailure
        ? definitionFailureAt(location, thrown.problem, thrown.path)
        : thrown;
    }
  }

  /** @param keyword What the schema stands under, which is the keyword that `false` fails with. */
  function nodeAt(given: Location, around: DynamicScope, keyword = 'false'): Node {
    const { document } = given.resource;
    const resource = document.resourceAt(given);
    const location = resource === given.resource ? given : { ...given, resource };
    const scope = scopeAt(location, around, scopes);
    const finished = scope === outermost ? shared.get(document) : undefined;
    const known = findIn(finished, location) ?? findIn(byScope.get(scope), location);
    if (known) return known;
    const bare = bareTypeAt(location);
    const node = bare ?? new Node(location);
    if (location.schema === false) {
      node.impliesRequired = true;
      node.typeChecks = [notAllowed(keyword)];
    } else if (location.schema !== true && location.schema !== undefined) {
      addTo(byScope, scope, node);
      if (!bare) scopeByNode.set(node, scope);
    }
    return node;
  }

  function named(name: string, scope: DynamicScope): Node {
    const document = library.named(name);
    if (document?.isOpenApi) throw new DefinitionFailure(`uses ${quote(name)}, which ${NO_SCHEMA}`);
    if (document) return nodeAt(document.root.top, scope);
    throw new DefinitionFailure(`uses ${quote(name)} before it is defined`);
  }

  function follow(keyword: string, reference: string, from: Location, scope: DynamicScope): Node {
    if (keyword === '$recursiveRef' && from.dialect.isOpenApi) {
      return nodeAt(recursiveAnchorAround(from), scope);
    }
    const target = library.resolve(reference, from);
    const [, anchor] = splitFragment(reference);
    const { dynamicAnchors } = target.resource.document.resourceAt(target);
    const isDynamic = keyword !== '$ref' && dynamicAnchors?.has(anchor);
    return nodeAt((isDynamic && scope.get(anchor)) || target, scope, keyword);
  }

  return { root, fill, finish };
}

/**
 * The graph of a well-formed schema. A reference that leads nowhere is a `DefinitionFailure`.
 *
 * @param direction Settles what OpenAPI's `readOnly` and `writeOnly` take out of `required`.
 */
export function graphOf(document: Document, direction?: Direction): Node {
  return builderOf(document, direction).finish();
}

/**
 * The nodes that `next` leads to from the top, for a question that cannot wait for the first call.
 * They are no graph to judge by. A node with a reference that leads nowhere yet stays half filled.
 */
export function previewOf(
  schema: unknown,
  environment: Environment,
  next: (node: Node) => readonly Node[],
): { nodes: Node[]; isComplete: boolean } {
  const builder = builderOf(new Document(schema, environment));
  let isComplete = true;
  const nodes = reach(builder.root, (node) => {
    try {
      builder.fill(node);
    } catch (thrown) {
      if (!(thrown instanceof DefinitionFailure)) throw thrown;
      isComplete = false;
    }
    return next(node);
  });
  return { nodes, isComplete };
}
