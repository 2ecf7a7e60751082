// The root entry's bundles stay as small as they are, and need nothing of Node.
import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { Linter } from 'eslint';
import globals from 'globals';
import { bundle } from './bundle.mjs';

const ONE_FUNCTION = `import { create } from 'qualify';
const user = { type: 'object', properties: { name: 'string' } };
export const greet = create({ validate: [user] }, ({ name }) => name);`;

/** All that the bundle may take from other packages: the meta-schemas and the formats. */
const BORROWED = /\/ajv(?:-draft-04)?\/dist\/refs\/.*\.json$|\/ajv-formats\/dist\/formats\.js$/;

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

async function weigh(title, source, mostBytes) {
  const bundled = await bundle(source);
  const minified = Buffer.byteLength(bundled.code);
  const gzipped = gzipSync(bundled.code).length;
  console.log(`${title}: ${kilobytes(minified)} minified, ${kilobytes(gzipped)} gzipped`);
  assert.ok(gzipped < mostBytes, `the bundle must be under ${kilobytes(mostBytes)} gzipped`);
  return bundled;
}

await weigh('One function with an object schema', ONE_FUNCTION, 80_500);
const { code, inputs } = await weigh('The root entry', "export * from 'qualify';", 90_500);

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
