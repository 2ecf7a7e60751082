import legacy from './index.js';

export type { Options, Problem, Validation } from './types.js';

export const { create, conform, validate, isFunction, isObject, QualifyError } = legacy;

export default legacy;
