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

/** Of several resources with the same `$id`, the nearest is the one meant. */
function nearest(document: Document, uri: string, from: Path): Resource | undefined {
  indexWhole(document);
  const resources = document.resourcesWith(uri);
  // How many steps the two paths share.
  const nearness = ({ top: { path } }: Resource): number => {
    const parting = path.findIndex((key, index) => key !== from[index]);
    return parting === -1 ? path.length : parting;
  };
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
export interface Library {
  /** The document that `define` gave this name. */
  readonly named: (name: string) => Document | undefined;
  /** Where a reference leads, or else a `DefinitionFailure`. */
  readonly resolve: (reference: string, from: Location) => Location;
}

export function libraryOf(environment: Environment): Library {
  let namesByUri: Map<string, string> | undefined;
  // The objects whose `$ref` a pointer is passing through, which may lead back to themselves.
  const passing = new Set<unknown>();

  function named(name: string): Document | undefined {
    const check = environment.lookUp(name);
    if (!check) return undefined;
    // A JSON Schema keeps the settings under which it was read.
    const { environment: own = environment } = check as { environment?: Environment };
    const isOpenApi = check instanceof OpenApiCheck;
    return valueIn(definedDocuments, check, () => new Document(check.schema, own, name, isOpenApi));
  }

  function resolve(reference: string, from: Location): Location {
    const resource = resourceOf(reference, from);
    const target = inside(resource, reference);
    if (target?.dialect.isOpenApi) insistOnSchema(target, reference);
    if (target) return target;
    const [written] = splitFragment(reference);
    const advice = resource ? '' : suggestion(written, environment.names());
    const whole = resource?.document.isOpenApi ? 'document' : 'schema';
    const place = resource ? `is not in that ${whole}` : 'is no $id and no defined name';
    throw new DefinitionFailure(`refers to ${quote(reference)}, which ${place}${advice}`);
  }

  function inside(resource: Resource | undefined, reference: string): Location | undefined {
    if (!resource) return undefined;
    const [, fragment] = splitFragment(reference);
    const { document, top } = resource;
    if (fragment !== '' && !fragment.startsWith('/')) {
      indexWhole(document);
      return document.resourceAt(top).anchors?.get(fragment);
    }
    if (!document.isOpenApi) return followPointer(top, fragment);
    return followOpenApiPointer(resource, fragment, (next, from) => {
      if (passing.has(from.schema)) return undefined;
      passing.add(from.schema);
      try {
        return inside(resourceOf(next, from), next);
      } finally {
        passing.delete(from.schema);
      }
    });
  }

  function resourceOf(reference: string, from: Location): Resource | undefined {
    const [written] = splitFragment(reference);
    if (written === '') return from.resource;
    const uri = resolveUri(written, from.resource.uri);
    return (
      nearest(from.resource.document, uri, from.path) ??
      (named(uri) ?? search(uri) ?? named(written) ?? standard(uri))?.root ??
      inOpenApiDocuments(uri)
    );
  }

  function inOpenApiDocuments(uri: string): Resource | undefined {
    for (const name of environment.names()) {
      if (!(environment.lookUp(name) instanceof OpenApiCheck)) continue;
      const resource = nearest(named(name) as Document, uri, []);
      if (resource) return resource;
    }
    return undefined;
  }

  /** Finds a name that is another spelling of the URI, or whose schema has it as its `$id`. */
  function search(uri: string): Document | undefined {
    const exact = uri.startsWith(NO_BASE) ? named(uri.slice(NO_BASE.length)) : undefined;
    if (exact) return exact;
    const name = (namesByUri ??= indexNames()).get(uri);
    return name === undefined ? undefined : named(name);
  }

  /** Where two names have the same URI, the earlier one keeps it. */
  function indexNames(): Map<string, string> {
    const entries = [...environment.names()].flatMap((name) => {
      const schema = environment.lookUp(name)?.schema;
      const id = isSchemaObject(schema) ? (schema.$id ?? schema.id) : undefined;
      const spellings = typeof id === 'string' ? [name, id] : [name];
      return spellings.map((one) => [resolveUri(one, NO_BASE), name] as const);
    });
    return new Map(entries.reverse());
  }

  function standard(uri: string): Document | undefined {
    // A meta-schema's formats follow the settings, so each environment has a document of its own.
    const opened = valueIn(metaDocuments, environment, () => new Map());
    const schema = opened.has(uri) ? undefined : metaSchemaAt(uri);
    if (schema) opened.set(uri, new Document(schema, environment, uri));
    return opened.get(uri);
  }

  return { named, resolve };
}
