import { DefinitionFailure, within } from '../../../errors/definition-failure';
import { quote } from '../../../errors/text';
import { valueIn } from '../../../support/collections';
import type { Direction } from '../../check';
import { notAllowed } from '../keywords/assertion';
import { dialectOf } from '../read/dialect';
import type { Document, Location } from '../read/document';
import { Library } from '../read/library';
import { isPresence, isSchemaObject } from '../read/members';
import { recursiveAnchorAround } from '../read/openapi/references';
import { NO_SCHEMA } from '../read/openapi/structure';
import { splitFragment } from '../read/uri';
import { bareTypeAt } from './bare-type';
import { DynamicScope } from './dynamic-scope';
import { addSizeLimits, inPlaceOrder } from './in-place';
import { fillJsonSchema } from './json-schema';
import { definitionFailureAt, type Linker } from './linker';
import { Node, reach } from './node';
import { applyDirection } from './openapi/direction';
import { fillOpenApiSchema } from './openapi/fill';
import { fillOtherKind } from './other-kinds';
import { hoistRequires } from './properties';
import { addTraits } from './traits';

/** Nodes by their schema. One that stands in several resources or dialects has a node for each. */
class NodeIndex {
  readonly #bySchema = new Map<unknown, Node[]>();

  find({ schema, resource, dialect }: Location): Node | undefined {
    const alike = this.#bySchema.get(schema);
    return alike?.find(
      ({ location }) => location.resource === resource && location.dialect === dialect,
    );
  }

  add(node: Node): void {
    valueIn(this.#bySchema, node.location.schema, () => []).push(node);
  }
}

function indexIn<Key extends object>(indexes: WeakMap<Key, NodeIndex>, key: Key): NodeIndex {
  return valueIn(indexes, key, () => new NodeIndex());
}

/** The finished nodes of each defined document, which all the graphs of one direction share. */
const sharedNodes = {
  input: new WeakMap<Document, NodeIndex>(),
  output: new WeakMap<Document, NodeIndex>(),
  none: new WeakMap<Document, NodeIndex>(),
};

class GraphBuilder {
  readonly root: Node;
  /** The new nodes. They are filled in this order, so a long chain of them needs no stack. */
  readonly #scopes = new Map<Node, DynamicScope>();
  readonly #byScope = new Map<DynamicScope, NodeIndex>();
  readonly #library: Library;
  readonly #shared: WeakMap<Document, NodeIndex>;

  constructor(
    document: Document,
    readonly direction?: Direction,
  ) {
    this.#shared = sharedNodes[direction ?? 'none'];
    this.#library = new Library(document.environment);
    this.root = this.#nodeAt(document.root.top, new DynamicScope());
  }

  finish(): Node {
    for (const node of this.#scopes.keys()) this.fill(node);
    const nodes = [...this.#scopes.keys()];
    nodes.forEach(hoistRequires);
    const ordered = inPlaceOrder(nodes);
    ordered.forEach(addSizeLimits);
    addTraits([...nodes, ...applyDirection(ordered, this.direction)]);
    for (const [node, scope] of this.#scopes) {
      const { document } = node.location.resource;
      if (document.name !== undefined && scope.isEmpty) indexIn(this.#shared, document).add(node);
    }
    return this.root;
  }

  /** Reads a new node's schema into it. The nodes that it leads to are made, and not yet filled. */
  fill(node: Node): void {
    const scope = this.#scopes.get(node);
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
        return this.#nodeAt(inside, scope, steps[0] as string | undefined);
      },
      named: (name) => this.#named(name, scope),
      follow: (keyword, reference) =>
        within([keyword], () => this.#follow(keyword, reference, location, scope)),
      locate: (reference, from) => this.#library.resolve(reference, from),
      at: (elsewhere) => this.#nodeAt(elsewhere, scope),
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
  #nodeAt(given: Location, around: DynamicScope, keyword = 'false'): Node {
    const { document } = given.resource;
    const resource = document.resourceAt(given);
    const location = resource === given.resource ? given : { ...given, resource };
    const scope = around.entering(location);
    const index = indexIn(this.#byScope, scope);
    const shared = scope.isEmpty ? this.#shared.get(document) : undefined;
    const known = shared?.find(location) ?? index.find(location);
    if (known) return known;
    const bare = bareTypeAt(location);
    const node = bare ?? new Node(location);
    if (bare) {
      index.add(node);
    } else if (location.schema === false) {
      node.impliesRequired = true;
      node.typeChecks = [notAllowed(keyword)];
    } else if (location.schema !== true && location.schema !== undefined) {
      index.add(node);
      this.#scopes.set(node, scope);
    }
    return node;
  }

  #named(name: string, scope: DynamicScope): Node {
    const document = this.#library.named(name);
    if (document?.isOpenApi) throw new DefinitionFailure(`uses ${quote(name)}, which ${NO_SCHEMA}`);
    if (document) return this.#nodeAt(document.root.top, scope);
    throw new DefinitionFailure(`uses ${quote(name)} before it is defined`);
  }

  #follow(keyword: string, reference: string, from: Location, scope: DynamicScope): Node {
    if (keyword === '$recursiveRef' && from.dialect.isOpenApi) {
      return this.#nodeAt(recursiveAnchorAround(from), scope);
    }
    const target = this.#library.resolve(reference, from);
    const [, anchor] = splitFragment(reference);
    const { dynamicAnchors } = target.resource.document.resourceAt(target);
    const isDynamic = keyword !== '$ref' && dynamicAnchors.has(anchor);
    return this.#nodeAt((isDynamic && scope.anchors.get(anchor)) || target, scope, keyword);
  }
}

/**
 * The graph of a well-formed schema. A reference that leads nowhere is a `DefinitionFailure`.
 *
 * @param direction Settles what OpenAPI's `readOnly` and `writeOnly` take out of `required`.
 */
export function graphOf(document: Document, direction?: Direction): Node {
  return new GraphBuilder(document, direction).finish();
}

/**
 * The nodes that `next` leads to from the top, for a question that cannot wait for the first call.
 * They are no graph to judge by. A node with a reference that leads nowhere yet stays half filled.
 */
export function previewOf(
  document: Document,
  next: (node: Node) => readonly Node[],
): { nodes: Node[]; isComplete: boolean } {
  const builder = new GraphBuilder(document);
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
