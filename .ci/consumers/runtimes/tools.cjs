// The command and the loader, without the optional peer.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { version } = require('qualify/package.json');

const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });
const node = (...args) => run(process.execPath, ...args);
const qualify = (...args) => run('node_modules/.bin/qualify', ...args);

assert.equal(qualify('--version'), `${version}\n`);

const GUARANTEED = `
function half(number) {
  Contract.guarantees(Number.isInteger, 'the half is whole');
  return number / 2;
}
console.log(half(4));
try {
  half(3);
} catch (error) {
  console.log(error.code);
}`;

fs.writeFileSync('half.cjs', `const Contract = require('qualify/statements');${GUARANTEED}`);
fs.writeFileSync('half.mjs', `import Contract from 'qualify/statements';${GUARANTEED}`);
for (const file of ['half.cjs', 'half.mjs']) {
  const expected = '2\nERR_QUALIFY_POSTCONDITION\n';
  assert.equal(node('--import', 'qualify/register', file), expected);
  fs.writeFileSync(`instrumented-${file}`, qualify('instrument', file));
  assert.equal(node(`instrumented-${file}`), expected);
  qualify('instrument', file, '--out-dir', 'instrumented');
  assert.equal(node(`instrumented/${file}`), expected);
}

qualify('precompile', 'shared/calls.mjs', '--out', 'validators.mjs');
assert.match(node('--disallow-code-generation-from-strings', 'runtimes/precompiled.mjs'), /pass/);

console.log('  the loader, instrument and precompile work');
