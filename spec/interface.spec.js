const { execFileSync } = require('node:child_process');
const { expect } = require('chai');
const qualify = require('qualify');
const { blameByCode } = require('../lib/errors/codes');
const { valueTypes } = require('../lib/schema/value-types');
const FunctionSignatures = require('qualify/pipe');
const { runCommandLine } = require('../lib/tools/command-line');
const { commands } = require('../lib/tools/commands');
const plugin = require('qualify/plugin');
const manifest = require('../package.json');
const snapshot = require('./interface.snapshot.json');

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

function currentInterface() {
  const flags = [...commands].map(([name, { options }]) => [
    `flags of qualify ${name}`,
    Object.keys(options).map((flag) => `--${flag}`),
  ]);
  return {
    entries: Object.keys(manifest.exports),
    ...exportsOfEntries(),
    'error codes': Object.keys(blameByCode),
    'options of create': namesReadBy(qualify.create),
    settings: namesReadBy(qualify.instance),
    'type names': [...valueTypes.keys()],
    'options of FunctionSignatures': namesReadBy((options) => new FunctionSignatures(options)),
    'options of the plugin': namesReadBy(plugin.rollup),
    programs: Object.keys(manifest.bin),
    'commands of qualify': [...commands.keys()],
    ...Object.fromEntries(flags),
  };
}

/** Each name that `these` has and `those` lacks, with the part of the interface that it is in. */
function onlyIn(these, those) {
  return Object.entries(these).flatMap(([part, names]) =>
    names.filter((name) => !those[part]?.includes(name)).map((name) => `${part}: ${name}`),
  );
}

describe('the public interface', () => {
  let current;

  before(() => {
    current = currentInterface();
  });

  it('has lost nothing that is in the snapshot', () => {
    const advice = 'Programs rely on these. Put them back, or drop them in a new major version';
    expect(onlyIn(snapshot, current), advice).to.eql([]);
  });

  it('has nothing that the snapshot lacks', () => {
    const advice =
      'If these are meant to be public, add each to its list in spec/interface.snapshot.json';
    expect(onlyIn(current, snapshot), advice).to.eql([]);
  });

  it('keeps the flags that every command has', async () => {
    for (const command of [[], ...snapshot['commands of qualify'].map((name) => [name])]) {
      for (const flag of ['--help', '-h', '--version', '-v']) {
        const args = [...command, flag];
        expect(await runCommandLine(args), args.join(' ')).to.include({ status: 0 });
      }
    }
  });
});
