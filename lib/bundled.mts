// What `import 'qualify'` is to a bundler. These are the same values that index.mts exports, but a
// program that uses only those of the first line needs no index.mjs, nor anything that it loads.
export { create, create as conform, optional, QualifyError, required } from './essentials.js';
export * from './index.mjs';
export { default } from './index.mjs';
