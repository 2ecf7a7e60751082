import type { Blame, ErrorCode } from './errors/codes';
import type { Issue } from './errors/issue';
import { ObligationError } from './errors/obligation-error';
import { QualifyError } from './errors/qualify-error';
import { root } from './root';
import type { Json } from './schema/check';
import type { Create } from './types/create';
import type { Mode, Options, Placement } from './types/options';
import type { Qualify, StrictQualify, Validation } from './types/qualify';
import type { Infer, InferInput } from './types/schema/infer';
import type { JsonSchema, Schema } from './types/schema/schema';
import type { Definitions } from './types/schema/type-name';
import type { InstanceSettings, Settings } from './types/settings';
import type {
  ParameterDescription,
  SignatureDescription,
  UnionDescription,
} from './types/signature-description';
import type { Wrap } from './types/wrap';

// A namespace, since a constant cannot pass types on under their own names, and a user's
// declaration file needs those names. At run time it is a plain object.
// eslint-disable-next-line @typescript-eslint/no-namespace
namespace qualify {
  Object.assign(qualify, root);
}

type Root = Qualify;

declare namespace qualify {
  export const create: Root['create'];
  export const conform: Root['conform'];
  export const validate: Root['validate'];
  export const validateAsync: Root['validateAsync'];
  export const is: Root['is'];
  export const parse: Root['parse'];
  export const isFunction: Root['isFunction'];
  export const isObject: Root['isObject'];
  export const schema: Root['schema'];
  export const optional: Root['optional'];
  export const required: Root['required'];
  export const define: Root['define'];
  export const union: Root['union'];
  export const invariant: Root['invariant'];
  export const obligate: Root['obligate'];
  export const signatureOf: Root['signatureOf'];
  export const prepare: Root['prepare'];
  export const configure: Root['configure'];
  export const instance: Root['instance'];
  export { ObligationError, QualifyError };
  export type {
    Blame,
    Create,
    Definitions,
    ErrorCode,
    Infer,
    InferInput,
    InstanceSettings,
    Issue,
    Json,
    JsonSchema,
    Mode,
    Options,
    ParameterDescription,
    Placement,
    Qualify,
    Schema,
    Settings,
    SignatureDescription,
    StrictQualify,
    UnionDescription,
    Validation,
    Wrap,
  };
}

export = qualify;
