import type { Path } from '../../../errors/path';
import { isReference } from '../../../support/values';
import type { Check } from '../../check';
import type { Environment } from '../../environment';
import type { Dialect, Members } from '../keywords/keyword';
import { dialectOf, FORGIVING, openApiDialect } from './dialect';
import { isPresence, isSchemaObject, keywordsOf, membersOf } from './members';
import { NO_BASE, resolveUri } from './uri';

/** A schema where it stands. */
export interface Location {
  readonly schema: unknown;
  readonly resource: Resource;
  /** The dialect of the schema around it. */
  readonly dialect: Dialect;
  /** The keys from the top of its document. */
  readonly path: Path;
}

/** The part of a document that has one base URI. */
export class Resource {
  readonly top: Location;
  readonly anchors = new Map<string, Location>();
  /** `$recursiveAnchor` is the one named `''`. */
  readonly dynamicAnchors = new Map<string, Location>();

  constructor(
    readonly document: Document,
    readonly uri: string,
    top: Omit<Location, 'resource'>,
  ) {
    this.top = { ...top, resource: this };
  }
}

/** The environment in which each JSON Schema was read, whose settings it keeps. */
export const environments = new WeakMap<Check, Environment>();

/** Few schemas have one, and this spares the others a reading of their keywords. */
function mayHaveName({ id, $id, $anchor, $dynamicAnchor, $recursiveAnchor }: Members): boolean {
  return (id ?? $id ?? $anchor ?? $dynamicAnchor ?? $recursiveAnchor) !== undefined;
}

/** A whole schema, with every `$id` and anchor in it. */
export class Document {
  readonly root: Resource;
  readonly #resourcesByUri = new Map<string, Resource[]>();
  readonly #resourceByTop = new Map<unknown, Resource>();
  /** Every schema object that has been indexed. Outside an OpenAPI document, it is well-formed. */
  readonly #known = new Set<unknown>();

  /**
   * @param name What `define` called it. The schema being read has none.
   * @param isOpenApi It is a whole OpenAPI document, whose schemas are indexed as they are reached.
   */
  constructor(
    schema: unknown,
    readonly environment: Environment,
    readonly name?: string,
    readonly isOpenApi = false,
  ) {
    const { uri } = resolveUri(name ?? '', NO_BASE);
    const { $self, jsonSchemaDialect } = isOpenApi ? (schema as Members) : ({} as Members);
    const base = typeof $self === 'string' ? resolveUri($self, uri).uri : uri;
    const dialect = isOpenApi ? openApiDialect(jsonSchemaDialect) : FORGIVING;
    this.root = new Resource(this, base, { schema, dialect, path: [] });
    this.#resourcesByUri.set(uri, [this.root]).set(base, [this.root]);
    if (!isOpenApi) this.index(this.root.top);
  }

  knows(schema: unknown): boolean {
    return this.#known.has(schema);
  }

  /** Schemas that were put together may each bring the same `$id`, so there can be several. */
  resourcesWith(uri: string): readonly Resource[] {
    return this.#resourcesByUri.get(uri) ?? [];
  }

  /** The resource that the schema's own references start from. */
  resourceAt({ schema, resource }: Location): Resource {
    return this.#resourceByTop.get(schema) ?? resource;
  }

  index(location: Location): void {
    const { schema, path } = location;
    if (!isSchemaObject(schema) || this.#known.has(schema)) return;
    this.#known.add(schema);
    if (isPresence(schema)) {
      this.index({ ...location, schema: schema['~schema'] });
      return;
    }
    const dialect = dialectOf(schema, location.dialect, this.environment);
    const resource = mayHaveName(schema)
      ? this.#identify(location, keywordsOf(schema, dialect))
      : location.resource;
    const members = membersOf(schema);
    for (const keyword of Object.keys(members)) {
      const value = members[keyword];
      if (!isReference(value)) continue;
      dialect.keywords.get(keyword)?.shape.forEachSubschema?.(value, (subschema, key) => {
        const steps = key === undefined ? [keyword] : [keyword, key];
        this.index({ schema: subschema, resource, dialect, path: [...path, ...steps] });
      });
    }
  }

  #identify(location: Location, keywords: Members): Resource {
    const [$id, $anchor, $dynamicAnchor] = [
      keywords.$id ?? keywords.id,
      keywords.$anchor,
      keywords.$dynamicAnchor,
    ].map((value) => (typeof value === 'string' ? value : undefined));
    const { uri, fragment } = resolveUri($id ?? '', location.resource.uri);
    let { resource } = location;
    if ($id && !$id.startsWith('#')) {
      resource = new Resource(this, uri, location);
      this.#resourcesByUri.set(uri, [...this.resourcesWith(uri), resource]);
      this.#resourceByTop.set(location.schema, resource);
    }
    for (const name of [fragment, $anchor, $dynamicAnchor]) {
      if (name) resource.anchors.set(name, location);
    }
    if ($dynamicAnchor) resource.dynamicAnchors.set($dynamicAnchor, location);
    if (keywords.$recursiveAnchor && resource.top.schema === location.schema) {
      resource.dynamicAnchors.set('', location);
    }
    return resource;
  }
}
