import { DefinitionFailure } from '../../errors/definition-failure';
import type { Environment } from '../environment';
import { soleSignature } from '../sole-signature';
import { Document } from './reading/document';
import { isSchemaObject } from './reading/keywords';
import { Library } from './reading/library';

/** What a reference into the same schema leads to. One that leads nowhere waits for the first call. */
function pointedAt(root: unknown, reference: unknown, environment: Environment): unknown {
  if (typeof reference !== 'string' || !reference.startsWith('#')) return undefined;
  const document = new Document(root, environment);
  const { top } = document.resourceAt(document.root.top);
  try {
    return new Library(environment).resolve(reference, top).schema;
  } catch (thrown) {
    if (thrown instanceof DefinitionFailure) return undefined;
    throw thrown;
  }
}

/** The `signature` of a schema, or of a part of it that describes the same whole value. */
export function signatureIn(root: unknown, environment: Environment): object | undefined {
  const signatures: (object | undefined)[] = [];
  const parts = new Set([root]);
  for (const part of parts) {
    if (typeof part === 'string')
      signatures.push(environment.lookUp(part.replace(/\?$/, ''))?.signature);
    if (!isSchemaObject(part)) continue;
    const { signature, type, $ref, allOf, anyOf, oneOf, '~schema': inner } = part;
    signatures.push(signature as object | undefined);
    for (const next of [
      type,
      $ref,
      pointedAt(root, $ref, environment),
      allOf,
      anyOf,
      oneOf,
      inner,
    ].flat())
      parts.add(next);
  }
  return soleSignature(signatures);
}
