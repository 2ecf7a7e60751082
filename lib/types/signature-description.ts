import type { Json } from '../schema/check';
import type { Mode, Placement } from './options';

/** One slot of a wrapper. */
export interface ParameterDescription {
  /** The name in the body's source, where that shows it plainly. */
  name: string | null;
  required: boolean;
  schema: Json;
}

/** A wrapper as plain JSON. What the wrapper does not have is `null`. */
export interface SignatureDescription {
  name: string | null;
  type: Mode;
  defaults: Placement;
  min: number | null;
  max: number | null;
  parameters: ParameterDescription[];
  rest: Json;
  args: Json;
  context: Json;
  returns: Json;
  yields: Json;
  /** The messages of the preconditions. */
  pre: string[];
  /** The messages of the postconditions. */
  post: string[];
  /** This and the options after it are there only where they were given. */
  description?: string;
  parameterNames?: string[];
  promisify?: boolean;
  last?: Json[];
  throws?: Json[];
}

/** A union as plain JSON. A member that is a plain function is `null`. */
export interface UnionDescription {
  name: string | null;
  overloads: (SignatureDescription | UnionDescription | null)[];
}
