import attach from './index.js';

export type { Attachment } from './types.js';

export const { define } = attach;

export default attach;
