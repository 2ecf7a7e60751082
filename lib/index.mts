import qualify from './index.js';

// The annotations keep each function's comment, which an inferred type would lose.
export const create: qualify.Qualify['create'] = qualify.create;
export const conform: qualify.Qualify['conform'] = qualify.conform;
export const validate: qualify.Qualify['validate'] = qualify.validate;
export const validateAsync: qualify.Qualify['validateAsync'] = qualify.validateAsync;
export const is: qualify.Qualify['is'] = qualify.is;
export const parse: qualify.Qualify['parse'] = qualify.parse;
export const isFunction: qualify.Qualify['isFunction'] = qualify.isFunction;
export const isObject: qualify.Qualify['isObject'] = qualify.isObject;
export const schema: qualify.Qualify['schema'] = qualify.schema;
export const optional: qualify.Qualify['optional'] = qualify.optional;
export const required: qualify.Qualify['required'] = qualify.required;
export const define: qualify.Qualify['define'] = qualify.define;
export const union: qualify.Qualify['union'] = qualify.union;
export const invariant: qualify.Qualify['invariant'] = qualify.invariant;
export const obligate: qualify.Qualify['obligate'] = qualify.obligate;
export const signatureOf: qualify.Qualify['signatureOf'] = qualify.signatureOf;
export const prepare: qualify.Qualify['prepare'] = qualify.prepare;
export const configure: qualify.Qualify['configure'] = qualify.configure;
export const instance: qualify.Qualify['instance'] = qualify.instance;

export import QualifyError = qualify.QualifyError;
export import ObligationError = qualify.ObligationError;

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
} from './index.js';

export default qualify;
