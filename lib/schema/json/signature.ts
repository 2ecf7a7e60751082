import type { Environment } from '../environment';
import { soleSignature } from '../sole-signature';
import { isSchemaObject } from './reading/keywords';

function pointedAt(root: unknown, reference: unknown): unknown {
  if (typeof reference !== 'string' || !reference.startsWith('#/')) return undefined;
  const keys = reference.split('/').slice(1);
  return keys.reduce<unknown>(
    (holder, key) => Object.getOwnPropertyDescriptor(Object(holder), key)?.value,
    root,
  );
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
    for (const next of [type, $ref, pointedAt(root, $ref), allOf, anyOf, oneOf, inner].flat())
      parts.add(next);
  }
  return soleSignature(signatures);
}
