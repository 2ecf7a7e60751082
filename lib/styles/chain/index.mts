import chain from './index.js';

export type { Chainable, Shape, Type } from './types.js';

export const { expects, returns, install, Types, Validator } = chain;

export default chain;
