import { DefinitionFailure } from '../errors/definition-failure';

/** The `signature` among those of a schema's parts. A function can be wrapped by only one. */
export function soleSignature(signatures: readonly (object | undefined)[]): object | undefined {
  const [sole, other] = new Set(signatures.filter((signature) => signature !== undefined));
  if (other) throw new DefinitionFailure('has more than one signature for the same function');
  return sole;
}
