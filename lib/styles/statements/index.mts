import Contract from './index.js';

export type { Statements } from './types.js';

export { Contract };

export default Contract;
