import pipe from './index.js';

export type { Options, Step } from './types.js';

export const { inSchema, outSchema, contextSchema, funcSchema } = pipe;

export { pipe as FunctionSignatures };

export default pipe;
