import { DefinitionFailure } from '../../../../errors/definition-failure';
import { quote } from '../../../../errors/text';
import { keysOfPointer } from '../../../../support/json-pointer';
import type { Document, Location, Resource } from '../document';
import { isSchemaObject } from '../members';
import { stepInto } from '../pointer';
import { forEachTopSchema, placeOf } from './structure';

/** Where the `$ref` of an object leads, be that a schema or not. */
export type Forward = (reference: string, from: Location) => Location | undefined;

const indexedWhole = new WeakSet<Document>();

/** Finds every `$id` and anchor. A pointer needs none of that, so most documents are spared it. */
export function indexWhole(document: Document): void {
  if (!document.isOpenApi || indexedWhole.has(document)) return;
  indexedWhole.add(document);
  const { top } = document.root;
  forEachTopSchema(top.schema, (schema, path) => {
    document.index({ ...top, schema, path });
  });
}

/** A pointer goes on through a `$ref`, since an operation's response is often only that. */
function stepThrough(from: Location, key: string, forward: Forward): Location | undefined {
  const met = new Set<unknown>();
  for (let holder: Location | undefined = from; holder;) {
    const reached = stepInto(holder, key);
    if (reached && placeOf(reached.path) === 'top of a schema')
      reached.resource.document.index(reached);
    const { schema }: Location = holder;
    if (reached || !isSchemaObject(schema) || typeof schema.$ref !== 'string' || met.has(schema))
      return reached;
    met.add(schema);
    holder = forward(schema.$ref, holder);
  }
  return undefined;
}

/** Under an `$id`, authors still write `#/components/…` for what is at the top of the document. */
export function followOpenApiPointer(
  resource: Resource,
  pointer: string,
  forward: Forward,
): Location | undefined {
  const walk = ({ top }: Resource): Location | undefined =>
    keysOfPointer(pointer).reduce<Location | undefined>(
      (from, key) => from && stepThrough(from, key, forward),
      top,
    );
  const { root } = resource.document;
  return walk(resource) ?? (resource === root ? undefined : walk(root));
}

/** Any object would pass for a schema that allows everything, since unknown keywords are ignored. */
export function insistOnSchema(target: Location, reference: string): void {
  const { schema, path, dialect, resource } = target;
  const { document } = resource;
  if (document.knows(schema)) return;
  const place = placeOf(path);
  const isKeyword = dialect.keywords.has(String(path.at(-1))) && typeof schema !== 'boolean';
  if (
    place === 'no schema' ||
    place === 'above schemas' ||
    (place === 'in a schema' && isKeyword)
  ) {
    throw new DefinitionFailure(
      `refers to ${quote(reference)}, which is a part of an OpenAPI document that is no schema`,
    );
  }
  document.index(target);
}

/** The nearest schema around a place that has `$recursiveAnchor`, or else the outermost one. */
export function recursiveAnchorAround(from: Location): Location {
  const { document } = from.resource;
  const around: Location[] = [];
  let reached: Location | undefined = document.root.top;
  for (const key of from.path) {
    reached &&= stepInto(reached, String(key));
    if (reached && document.knows(reached.schema)) around.push(reached);
  }
  const isAnchor = ({ schema }: Location): boolean =>
    isSchemaObject(schema) && schema.$recursiveAnchor === true;
  const outermost = from.resource === document.root ? around[0] : from.resource.top;
  return around.findLast(isAnchor) ?? outermost ?? from;
}
