// The root entry's bundle is small, and needs nothing of Node.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import globals from 'globals';
import { bundle } from './bundle.mjs';

const MOST_BYTES = 80_000;
const AJV_PACKAGES = [
  'ajv',
  'ajv-draft-04',
  'ajv-formats',
  'fast-deep-equal',
  'fast-uri',
  'json-schema-traverse',
];

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

const { code, inputs } = await bundle("export * from 'qualify';");
const minified = Buffer.byteLength(code);
const gzipped = gzipSync(code).length;
console.log(
  `The root entry with Ajv: ${kilobytes(minified)} minified, ${kilobytes(gzipped)} gzipped`,
);
assert.ok(gzipped < MOST_BYTES, `the bundle must be under ${kilobytes(MOST_BYTES)} gzipped`);

const packages = new Set(inputs.flatMap((file) => file.match(/(?<=node_modules\/)[^/]+/g) ?? []));
assert.ok(packages.has('ajv'), 'the size includes Ajv');
const others = [...packages].filter((name) => !AJV_PACKAGES.includes(name));
assert.deepEqual(others, ['qualify'], 'the bundle holds no parser and no shim');

// A bundler lets `process` or `Buffer` through, and a page only trips on the lines that it runs.
const unknownGlobals = new Linter().verify(code, {
  languageOptions: { globals: globals['shared-node-browser'] },
  rules: { 'no-undef': 'error' },
});
const problems = new Set(unknownGlobals.map(({ message }) => message));
assert.deepEqual([...problems], [], 'the bundle names no global that a browser lacks');
