const { execFileSync } = require('node:child_process');
const { expect } = require('chai');
const qualify = require('qualify');
const FunctionSignatures = require('qualify/pipe');
const plugin = require('qualify/plugin');
const manifest = require('../package.json');
const snapshot = require('./interface.snapshot.json');
const { runCommand } = require('./support/command');
const { isReadFromSource, itMatchesSnapshot } = require('./support/snapshot');

/** Runs in a process of its own, since an entry may install a loader. */
async function printExports(entries) {
  const names = {};
  for (const entry of entries) {
    const specifier = `qualify${entry.slice(1)}`;
    names[`require('${specifier}')`] = Object.keys(require(specifier));
    names[`import('${specifier}')`] = Object.keys(await import(specifier));
  }
  console.log(JSON.stringify(names));
}

function exportsOfEntries() {
  const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json');
  const program = `(${printExports})(${JSON.stringify(entries)})`;
  return JSON.parse(execFileSync(process.execPath, ['-e', program], { cwd: __dirname }));
}

/** The names that a function accepts in its object of options, which are the ones that it reads. */
function namesReadBy(take) {
  const names = new Set();
  take(new Proxy({}, { get: (_, name) => void names.add(name) }));
  return [...names].filter((name) => typeof name === 'string');
}

const isOfStrict = ([part]) => part.includes('qualify/strict');

function currentInterface(exported) {
  return {
    entries: Object.keys(manifest.exports),
    ...Object.fromEntries(Object.entries(exported).filter((part) => !isOfStrict(part))),
    'options of create': namesReadBy(qualify.create),
    settings: namesReadBy(qualify.instance),
    'options of FunctionSignatures': namesReadBy((options) => new FunctionSignatures(options)),
    'options of the plugin': namesReadBy(plugin.rollup),
    programs: Object.keys(manifest.bin),
  };
}

describe('the public interface', () => {
  let exported;

  before(() => {
    exported = exportsOfEntries();
  });

  itMatchesSnapshot(
    (part) => !isReadFromSource(part),
    () => currentInterface(exported),
  );

  it("has the root's names in qualify/strict", () => {
    for (const load of ['require', 'import']) {
      expect(exported[`${load}('qualify/strict')`]).to.eql(exported[`${load}('qualify')`]);
    }
  });

  it('keeps the flags that every command has', async () => {
    for (const command of [[], ...snapshot['commands of qualify'].map((name) => [name])]) {
      for (const flag of ['--help', '-h', '--version', '-v']) {
        const args = [...command, flag];
        expect(await runCommand(...args), args.join(' ')).to.include({ status: 0 });
      }
    }
  });
});
