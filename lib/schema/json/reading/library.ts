import { DefinitionFailure } from '../../../errors/definition-failure';
import type { Path } from '../../../errors/path';
import { suggestion } from '../../../errors/suggestion';
import { quote } from '../../../errors/text';
import type { Environment } from '../../environment';
import { isSameSchema } from '../../same-schema';
import { schemaToJson } from '../../to-json';
import { Document, environments, type Location, type Resource } from './document';
import { isSchemaObject } from './keywords';
import { followPointer } from './pointer';
import { NO_BASE, resolveUri, splitFragment } from './uri';
import type * as MetaSchemas from './meta-schemas';

function sharedSteps(one: Path, other: Path): number {
  const parting = one.findIndex((key, index) => key !== other[index]);
  return parting === -1 ? one.length : parting;
}

/** Schemas that were put together may each bring the same `$id`. The nearest is the one meant. */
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

/** The documents that one schema leads to. Nothing is ever fetched. */
export class Library {
  readonly #environment: Environment;
  readonly #documents = new Map<string, Document>();

  constructor(environment: Environment) {
    this.#environment = environment;
  }

  /** The document that `define` gave this name. */
  named(name: string): Document | undefined {
    const check = this.#environment.lookUp(name);
    return check && this.#open(name, check.schema, environments.get(check));
  }

  /** Where a reference leads, or else a `DefinitionFailure`. */
  resolve(reference: string, from: Location): Location {
    const { uri, fragment } = resolveUri(reference, from.resource.uri);
    const [written] = splitFragment(reference);
    const resource = written === '' ? from.resource : this.#find(uri, written, from);
    const isPointer = fragment === '' || fragment.startsWith('/');
    const target = isPointer
      ? resource && followPointer(resource.top, fragment)
      : resource?.document.resourceAt(resource.top).anchors.get(fragment);
    if (target) return target;
    const advice = resource ? '' : suggestion(written, this.#environment.names());
    const place = resource ? 'is not in that schema' : 'is no $id and no defined name';
    throw new DefinitionFailure(`refers to ${quote(reference)}, which ${place}${advice}`);
  }

  #open(name: string, schema: unknown, environment = this.#environment): Document {
    const document = this.#documents.get(name) ?? new Document(schema, environment, name);
    this.#documents.set(name, document);
    return document;
  }

  #find(uri: string, written: string, from: Location): Resource | undefined {
    const own = from.resource.document.resources.filter((resource) => resource.uri === uri);
    return (
      nearest(own, from.path) ??
      (this.named(uri) ?? this.#search(uri) ?? this.named(written) ?? this.#standard(uri))?.root
    );
  }

  /** Finds a name that is another spelling of the URI, or whose schema has it as its `$id`. */
  #search(uri: string): Document | undefined {
    const exact = uri.startsWith(NO_BASE) ? this.named(uri.slice(NO_BASE.length)) : undefined;
    if (exact) return exact;
    for (const name of this.#environment.names()) {
      const schema = this.#environment.lookUp(name)?.schema;
      const id = isSchemaObject(schema) ? (schema.$id ?? schema.id) : undefined;
      const spellings = typeof id === 'string' ? [name, id] : [name];
      if (spellings.some((one) => resolveUri(one, NO_BASE).uri === uri)) return this.named(name);
    }
    return undefined;
  }

  #standard(uri: string): Document | undefined {
    const schema = metaSchemaAt(uri);
    return schema && this.#open(uri, schema);
  }
}
