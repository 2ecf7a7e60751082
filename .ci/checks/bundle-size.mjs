// The root entry's bundle is small, and needs nothing of Node.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import globals from 'globals';
import { bundle } from './bundle.mjs';

const MOST_BYTES = 80_000;
/** All that the bundle may take from other packages: the meta-schemas and the formats. */
const BORROWED = /\/ajv(?:-draft-04)?\/dist\/refs\/.*\.json$|\/ajv-formats\/dist\/formats\.js$/;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const { code, inputs } = await bundle("export * from 'qualify';");
const minified = Buffer.byteLength(code);
const gzipped = gzipSync(code).length;
console.log(`The root entry: ${kilobytes(minified)} minified, ${kilobytes(gzipped)} gzipped`);
assert.ok(gzipped < MOST_BYTES, `the bundle must be under ${kilobytes(MOST_BYTES)} gzipped`);

const packaged = inputs.filter((file) => /node_modules\/(?!qualify\/)/.test(file));
assert.notDeepEqual(packaged, [], 'the size includes the meta-schemas');
const others = packaged.filter((file) => !BORROWED.test(file));
assert.deepEqual(others, [], "the bundle holds no parser, no shim and not Ajv's compiler");

// A bundler lets `process` or `Buffer` through, and a page only trips on the lines that it runs.
const unknownGlobals = new Linter().verify(code, {
  languageOptions: { globals: globals['shared-node-browser'] },
  rules: { 'no-undef': 'error' },
});
const problems = new Set(unknownGlobals.map(({ message }) => message));
assert.deepEqual([...problems], [], 'the bundle names no global that a browser lacks');
