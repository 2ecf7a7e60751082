// What a plain install brings, and what a program pays for before it asks for more.
const assert = require('node:assert/strict');
const path = require('node:path');
const { peerDependencies } = require('qualify/package.json');

function loaded(folder) {
  const prefix = path.resolve('node_modules', folder) + path.sep;
  return Object.keys(require.cache).filter((file) => file.startsWith(prefix));
}

const { packages } = require('../package-lock.json');
const peers = Object.keys(packages).filter((folder) =>
  Object.keys(peerDependencies).some((peer) => folder.endsWith(`node_modules/${peer}`)),
);
assert.deepEqual(peers, [], 'a plain install brings no optional peer');

const qualify = require('qualify');

const user = { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } };
const greet = qualify.create({ validate: ['string', user] }, (word, { id }) => `${word} ${id}`);
assert.equal(greet('hello', { id: 1 }), 'hello 1');
assert.throws(() => greet(5, { id: 1 }), { code: 'ERR_QUALIFY_ARGUMENT' });
assert.deepEqual(loaded('.'), loaded('qualify'), 'simple schemas load no other package');

const { FOLDER } = require('../shared/modes.cjs');

assert.equal(qualify.validate({ size: 1 }, FOLDER).valid, true);
assert.deepEqual(loaded('ajv'), [], 'no schema loads Ajv while it is cold');
qualify.prepare(qualify.create({ validate: [FOLDER] }, (folder) => folder));
assert.notDeepEqual(loaded('ajv'), [], 'a hot recursive schema loads Ajv');

const EXTRAS = ['acorn', 'qualify/dist/source', 'qualify/dist/styles', 'qualify/dist/tools'];
assert.deepEqual(EXTRAS.flatMap(loaded), [], 'the root entry loads no parser, style or tool');

// Were one of those folders renamed, the line above would pass whatever was loaded.
require('qualify/statements');
require('qualify/plugin');
for (const folder of EXTRAS) assert.notDeepEqual(loaded(folder), [], `${folder} can be loaded`);

console.log('  no optional peer is installed; Ajv, the parser and the styles load only on demand');
