import { DefinitionFailure } from '../../../errors/definition-failure';
import type { Path } from '../../../errors/path';
import { suggestion } from '../../../errors/suggestion';
import { quote } from '../../../errors/text';
import { valueIn } from '../../../support/collections';
import type { Check } from '../../check';
import type { Environment } from '../../environment';
import { isSameSchema } from '../../same-schema';
import { schemaToJson } from '../../to-json';
import { Document, type Location, type Resource } from './document';
import { isSchemaObject } from './members';
import { OpenApiCheck } from './openapi/check';
import { followOpenApiPointer, indexWhole, insistOnSchema } from './openapi/references';
import { followPointer } from './pointer';
import { NO_BASE, resolveUri, splitFragment } from './uri';
import type * as MetaSchemas from './meta-schemas';

function sharedSteps(one: Path, other: Path): number {
  const parting = one.findIndex((key, index) => key !== other[index]);
  return parting === -1 ? one.length : parting;
}

/** Of several resources with the same `$id`, the nearest is the one meant. */
function nearest(resources: readonly Resource[], from: Path): Resource | undefined {
  const nearness = ({ top }: Resource): number => sharedSteps(top.path, from);
  const most = Math.max(...resources.map(nearness));
  const [first, ...rivals] = resources.filter((resource) => nearness(resource) === most);
  const meaning = ({ top }: Resource): unknown => schemaToJson(top.schema);
  if (first && rivals.some((rival) => !isSameSchema(meaning(first), meaning(rival)))) {
    throw new DefinitionFailure('names an $id that two different schemas have');
  }
  return first;
}

function metaSchemaAt(uri: string): object | undefined {
  if (!uri.includes('//json-schema.org/')) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few schemas need these files
  return (require('./meta-schemas') as typeof MetaSchemas).metaSchemaAt(uri);
}

// A document is indexed once, for all the schemas that refer to it.
const definedDocuments = new WeakMap<Check, Document>();
const metaDocuments = new WeakMap<Environment, Map<string, Document>>();

/** Finds the documents that a schema leads to. Nothing is ever fetched. */
export class Library {
  readonly #environment: Environment;
  #namesByUri: Map<string, string> | undefined;
  /** The objects whose `$ref` a pointer is passing through, which may lead back to themselves. */
  readonly #passing = new Set<unknown>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** The document that `define` gave this name. */
  named(name: string): Document | undefined {
    const check = this.#environment.lookUp(name);
    if (!check) return undefined;
    // A JSON Schema keeps the settings under which it was read.
    const { environment = this.#environment } = check as { environment?: Environment };
    const isOpenApi = check instanceof OpenApiCheck;
    return valueIn(
      definedDocuments,
      check,
      () => new Document(check.schema, environment, name, isOpenApi),
    );
  }

  /** Where a reference leads, or else a `DefinitionFailure`. */
  resolve(reference: string, from: Location): Location {
    const { resource, target } = this.#seek(reference, from);
    if (target?.dialect.isOpenApi) insistOnSchema(target, reference);
    if (target) return target;
    const [written] = splitFragment(reference);
    const advice = resource ? '' : suggestion(written, this.#environment.names());
    const whole = resource?.document.isOpenApi ? 'document' : 'schema';
    const place = resource ? `is not in that ${whole}` : 'is no $id and no defined name';
    throw new DefinitionFailure(`refers to ${quote(reference)}, which ${place}${advice}`);
  }

  #seek(reference: string, from: Location): { resource?: Resource; target?: Location } {
    const { uri, fragment } = resolveUri(reference, from.resource.uri);
    const [written] = splitFragment(reference);
    const resource = written === '' ? from.resource : this.#find(uri, written, from);
    return { resource, target: resource && this.#inside(resource, fragment) };
  }

  #inside(resource: Resource, fragment: string): Location | undefined {
    const { document, top } = resource;
    if (fragment !== '' && !fragment.startsWith('/')) {
      indexWhole(document);
      return document.resourceAt(top).anchors.get(fragment);
    }
    if (!document.isOpenApi) return followPointer(top, fragment);
    return followOpenApiPointer(resource, fragment, (reference, from) => {
      if (this.#passing.has(from.schema)) return undefined;
      this.#passing.add(from.schema);
      try {
        return this.#seek(reference, from).target;
      } finally {
        this.#passing.delete(from.schema);
      }
    });
  }

  #find(uri: string, written: string, from: Location): Resource | undefined {
    const { document } = from.resource;
    indexWhole(document);
    return (
      nearest(document.resourcesWith(uri), from.path) ??
      (this.named(uri) ?? this.#search(uri) ?? this.named(written) ?? this.#standard(uri))?.root ??
      this.#inOpenApiDocuments(uri)
    );
  }

  #inOpenApiDocuments(uri: string): Resource | undefined {
    for (const name of this.#environment.names()) {
      if (!(this.#environment.lookUp(name) instanceof OpenApiCheck)) continue;
      const document = this.named(name) as Document;
      indexWhole(document);
      const resource = nearest(document.resourcesWith(uri), []);
      if (resource) return resource;
    }
    return undefined;
  }

  /** Finds a name that is another spelling of the URI, or whose schema has it as its `$id`. */
  #search(uri: string): Document | undefined {
    const exact = uri.startsWith(NO_BASE) ? this.named(uri.slice(NO_BASE.length)) : undefined;
    if (exact) return exact;
    const name = (this.#namesByUri ??= this.#indexNames()).get(uri);
    return name === undefined ? undefined : this.named(name);
  }

  /** Where two names have the same URI, the earlier one keeps it. */
  #indexNames(): Map<string, string> {
    const entries = [...this.#environment.names()].flatMap((name) => {
      const schema = this.#environment.lookUp(name)?.schema;
      const id = isSchemaObject(schema) ? (schema.$id ?? schema.id) : undefined;
      const spellings = typeof id === 'string' ? [name, id] : [name];
      return spellings.map((one) => [resolveUri(one, NO_BASE).uri, name] as const);
    });
    return new Map(entries.reverse());
  }

  #standard(uri: string): Document | undefined {
    // A meta-schema's formats follow the settings, so each environment has a document of its own.
    const opened = valueIn(metaDocuments, this.#environment, () => new Map());
    const schema = opened.has(uri) ? undefined : metaSchemaAt(uri);
    if (schema) opened.set(uri, new Document(schema, this.#environment, uri));
    return opened.get(uri);
  }
}
