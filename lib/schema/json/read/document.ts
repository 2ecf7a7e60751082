import type { Path } from '../../../errors/path';
import { valueIn } from '../../../support/collections';
import { isReference } from '../../../support/values';
import type { Environment } from '../../environment';
import type { Dialect, Members } from '../keywords/keyword';
import { dialectOf, FORGIVING, openApiDialect } from './dialect';
import { isPresence, isSchemaObject, keywordsOf, membersOf } from './members';
import { placeOf } from './openapi/structure';
import { NO_BASE, resolveUri, splitFragment } from './uri';

/** A schema where it stands. */
export interface Location {
  readonly schema: unknown;
  readonly resource: Resource;
  /** The dialect of the schema around it. */
  readonly dialect: Dialect;
  /** The keys from the top of its document. */
  readonly path: Path;
}

const AT_THE_TOP: Path = [];

/** The part of a document that has one base URI. */
export interface Resource {
  readonly document: Document;
  readonly uri: string;
  readonly top: Location;
  /** Few resources have an anchor, so each gets a table only with its first. */
  anchors: Anchors | undefined;
  /** `$recursiveAnchor` is the one named `''`. */
  dynamicAnchors: Anchors | undefined;
}

type Anchors = Map<string, Location>;

function resourceOf(
  document: Document,
  uri: string,
  { schema, dialect, path }: Omit<Location, 'resource'>,
): Resource {
  const top = { schema, resource: undefined as unknown as Resource, dialect, path };
  return (top.resource = { document, uri, top, anchors: undefined, dynamicAnchors: undefined });
}

/** Few schemas have one, and this spares the others a reading of their keywords. */
function mayHaveName({ id, $id, $anchor, $dynamicAnchor, $recursiveAnchor }: Members): boolean {
  return (id ?? $id ?? $anchor ?? $dynamicAnchor ?? $recursiveAnchor) !== undefined;
}

/** Names the outermost schema around a place in an OpenAPI document. */
function topSchemaAround(path: Path): string {
  const last = path.findIndex((_, at) => placeOf(path.slice(0, at + 1)) === 'top of a schema');
  return JSON.stringify(path.slice(0, last + 1).map(String));
}

/** A whole schema, with every `$id` and anchor in it. */
export class Document {
  declare readonly root: Resource;
  /** What its name stands for. `$self` may give the root a second URI. */
  readonly #uri: string;
  // These two are made at the first `$id`, which most schemas lack.
  #resourcesByUri: Map<string, Resource[]> | undefined;
  #resourceByTop: Map<unknown, Resource> | undefined;
  /** Every schema object that has been indexed. Outside an OpenAPI document, it is well-formed. */
  #known: Set<unknown> | undefined;
  #hasNames = false;
  #dynamicAnchorsByTop: Map<string, Anchors> | undefined;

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
    const uri = resolveUri(name ?? '', NO_BASE);
    const { $self, jsonSchemaDialect } = isOpenApi ? (schema as Members) : ({} as Members);
    const base = typeof $self === 'string' ? resolveUri($self, uri) : uri;
    const dialect = isOpenApi ? openApiDialect(jsonSchemaDialect) : FORGIVING;
    this.root = resourceOf(this, base, { schema, dialect, path: AT_THE_TOP });
    this.#uri = uri;
    this.#indexed();
    // Only a JSON Pointer asks again, and most schemas hold none.
    if (name === undefined && !this.#hasNames) this.#known = undefined;
  }

  knows(schema: unknown): boolean {
    return this.#indexed().has(schema);
  }

  /** Schemas that were put together may each bring the same `$id`, so there can be several. */
  resourcesWith(uri: string): readonly Resource[] {
    const isOwn = uri === this.#uri || uri === this.root.uri;
    return this.#resourcesByUri?.get(uri) ?? (isOwn ? [this.root] : []);
  }

  /** The resource that the schema's own references start from. */
  resourceAt({ schema, resource }: Location): Resource {
    return this.#resourceByTop?.get(schema) ?? resource;
  }

  /** An OpenAPI document is no schema, so each schema in it brings only its own into scope. */
  dynamicAnchorsAround({ resource, path }: Location): Anchors | undefined {
    const { dynamicAnchors } = resource;
    if (!this.isOpenApi || resource !== this.root || !dynamicAnchors) return dynamicAnchors;
    return this.#dynamicAnchorsByTop?.get(topSchemaAround(path));
  }

  index(location: Location): void {
    const { schema, path } = location;
    if (!isSchemaObject(schema) || this.knows(schema)) return;
    this.#indexed().add(schema);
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
      dialect.keywords.get(keyword)?.forEachSubschema?.(value, (subschema, key) => {
        const steps = key === undefined ? [keyword] : [keyword, key];
        this.index({ schema: subschema, resource, dialect, path: [...path, ...steps] });
      });
    }
  }

  #indexed(): Set<unknown> {
    if (this.#known) return this.#known;
    const known = (this.#known = new Set());
    if (!this.isOpenApi) this.index(this.root.top);
    return known;
  }

  #identify(location: Location, keywords: Members): Resource {
    this.#hasNames = true;
    const [$id, $anchor, $dynamicAnchor] = [
      keywords.$id ?? keywords.id,
      keywords.$anchor,
      keywords.$dynamicAnchor,
    ].map((value) => (typeof value === 'string' ? value : undefined));
    const [address, fragment] = splitFragment($id ?? '');
    let { resource } = location;
    if (address) {
      const uri = resolveUri(address, resource.uri);
      resource = resourceOf(this, uri, location);
      (this.#resourcesByUri ??= new Map()).set(uri, [...this.resourcesWith(uri), resource]);
      (this.#resourceByTop ??= new Map()).set(location.schema, resource);
    }
    for (const name of [fragment, $anchor, $dynamicAnchor]) {
      if (name) (resource.anchors ??= new Map()).set(name, location);
    }
    const isRecursive = keywords.$recursiveAnchor && resource.top.schema === location.schema;
    if ($dynamicAnchor) (resource.dynamicAnchors ??= new Map()).set($dynamicAnchor, location);
    if (isRecursive) (resource.dynamicAnchors ??= new Map()).set('', location);
    if ($dynamicAnchor && this.isOpenApi && resource === this.root) {
      this.#dynamicAnchorsByTop ??= new Map();
      valueIn(this.#dynamicAnchorsByTop, topSchemaAround(location.path), () => new Map()).set(
        $dynamicAnchor,
        location,
      );
    }
    return resource;
  }
}
