import {
  DefinitionFailure,
  under,
  wordDefinitionFailure,
} from '../../../errors/definition-failure';
import { keysOfPointer } from '../../../support/json-pointer';
import { dialectOf } from './dialect';
import type { Location } from './document';
import { isPresence, isSchemaObject } from './members';
import { lint } from './lint';

export function stepInto(location: Location, key: string): Location | undefined {
  const { schema, resource, path } = location;
  const { document } = resource;
  if (isSchemaObject(schema) && isPresence(schema)) {
    return stepInto({ ...location, schema: schema['~schema'] }, key);
  }
  if (!isSchemaObject(schema) && !Array.isArray(schema)) return undefined;
  const member: unknown = Object.getOwnPropertyDescriptor(schema, key)?.value;
  if (member === undefined) return undefined;
  const { dialect: around } = location;
  return {
    schema: member,
    resource: document.resourceAt(location),
    dialect: document.knows(schema) ? dialectOf(schema, around, document.environment) : around,
    path: [...path, Array.isArray(schema) ? Number(key) : key],
  };
}

/** Where a JSON Pointer leads from `top`, if anywhere. */
export function followPointer(top: Location, pointer: string): Location | undefined {
  let reached: Location | undefined = top;
  for (const key of keysOfPointer(pointer)) reached &&= stepInto(reached, key);
  if (!reached || reached === top) return reached;
  const { schema, dialect, resource, path } = reached;
  // A pointer can lead under a word that is no keyword, where nothing has been read so far.
  if (!resource.document.knows(schema)) {
    try {
      lint(schema, dialect, resource.document.environment);
    } catch (thrown) {
      const placed = under(path, thrown);
      if (!(placed instanceof DefinitionFailure)) throw placed;
      throw new DefinitionFailure(`leads to a schema whose ${wordDefinitionFailure(placed)}`);
    }
    resource.document.index(reached);
  }
  return reached;
}
