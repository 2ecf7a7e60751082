import { DefinitionFailure, within } from '../../../errors/definition-failure';
import type { Environment } from '../../environment';
import { notAllowed } from '../assertions/assertion';
import { dialectOf } from '../reading/dialect';
import { Document, type Location } from '../reading/document';
import { isPresence, isSchemaObject } from '../reading/keywords';
import { Library } from '../reading/library';
import { splitFragment } from '../reading/uri';
import { DynamicScope } from './dynamic-scope';
import { refuseEndless } from './endless';
import { fillJsonSchema } from './json-schema';
import { Node } from './node';
import { fillOtherKind } from './other-kinds';
import { hoistRequires } from './properties';
import { definitionFailureAt, type Site } from './site';

interface Entry {
  readonly node: Node;
  readonly scope: DynamicScope;
}

class Builder {
  /** Every node so far. They are filled in this order, so a long chain of them needs no stack. */
  readonly entries: Entry[] = [];
  readonly #entriesBySchema = new Map<unknown, Entry[]>();
  readonly #library: Library;

  constructor(environment: Environment) {
    this.#library = new Library(environment);
  }

  nodeAt(given: Location, around: DynamicScope, keyword = 'false'): Node {
    const { schema } = given;
    const resource = given.resource.document.resourceAt(given);
    const scope = around.entering(resource);
    const alike = this.#entriesBySchema.get(schema) ?? [];
    const known = alike.find(
      ({ node: { location }, scope: theirs }) =>
        theirs === scope && location.resource === resource && location.dialect === given.dialect,
    );
    if (known) return known.node;
    const entry = { node: new Node({ ...given, resource }), scope };
    if (schema === false) {
      entry.node.impliesRequired = true;
      entry.node.gates.push(notAllowed(keyword));
    } else if (schema !== true && schema !== undefined) {
      this.#entriesBySchema.set(schema, [...alike, entry]);
      this.entries.push(entry);
    }
    return entry.node;
  }

  fill({ node, scope }: Entry): void {
    const { location } = node;
    const { schema, resource, path } = location;
    const { environment } = resource.document;
    const isJson = isSchemaObject(schema) && !isPresence(schema);
    const dialect = isJson ? dialectOf(schema, location.dialect, environment) : location.dialect;
    const site: Site = {
      node,
      dialect,
      environment,
      part: (part, ...steps) => {
        const inside = { schema: part, resource, dialect, path: [...path, ...steps] };
        return this.nodeAt(inside, scope, steps[0] as string | undefined);
      },
      named: (name) => this.nodeAt((this.#library.named(name) as Document).root.top, scope),
      follow: (keyword, reference) =>
        within([keyword], () => this.#follow(keyword, reference, location, scope)),
    };
    try {
      if (isJson) fillJsonSchema(site, schema);
      else fillOtherKind(site, schema);
    } catch (thrown) {
      throw thrown instanceof DefinitionFailure
        ? definitionFailureAt(location, thrown.problem, thrown.path)
        : thrown;
    }
  }

  #follow(keyword: string, reference: string, from: Location, scope: DynamicScope): Node {
    const target = this.#library.resolve(reference, from);
    const [, anchor] = splitFragment(reference);
    const { dynamicAnchors } = target.resource.document.resourceAt(target);
    const isDynamic = keyword !== '$ref' && dynamicAnchors.has(anchor);
    return this.nodeAt((isDynamic && scope.anchors.get(anchor)) || target, scope, keyword);
  }
}

/** The graph of a well-formed schema. It throws a `DefinitionFailure` for a reference that leads nowhere. */
export function graphOf(schema: unknown, environment: Environment): Node {
  const builder = new Builder(environment);
  const root = builder.nodeAt(new Document(schema, environment).root.top, new DynamicScope());
  for (const entry of builder.entries) builder.fill(entry);
  const nodes = builder.entries.map(({ node }) => node);
  nodes.forEach(hoistRequires);
  refuseEndless(nodes);
  return root;
}
