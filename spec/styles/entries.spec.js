const { execFileSync } = require('node:child_process');
const { expect } = require('chai');

const NAMED_EXPORTS = {
  chain: ['Types', 'Validator', 'expects', 'install', 'returns'],
  attach: ['define'],
  pipe: ['FunctionSignatures', 'contextSchema', 'funcSchema', 'inSchema', 'outSchema'],
  legacy: ['QualifyError', 'conform', 'create', 'isFunction', 'isObject', 'validate'],
};

/** Runs in a fresh process, where nothing has loaded the entry yet. */
async function inspectEntry(entry) {
  const globals = [globalThis, Function.prototype, Object.prototype];
  const keysOfGlobals = () => globals.flatMap(Object.getOwnPropertyNames).join();
  const before = keysOfGlobals();
  require('qualify');
  const loadedByRoot = Object.keys(require.cache).filter((file) => /dist.styles/.test(file));
  const required = require(entry);
  const { default: whole, ...named } = await import(entry);
  const findings = {
    loadedByRoot,
    changesGlobals: keysOfGlobals() !== before,
    hasSameDefault: whole === required,
    shared: Object.keys(named).filter((name) => named[name] === required[name]),
  };
  console.log(JSON.stringify(findings));
}

describe('a built entry', () => {
  for (const [style, shared] of Object.entries(NAMED_EXPORTS)) {
    it(`qualify/${style} is the same for require and import, and changes no global`, () => {
      const program = `(${inspectEntry})('qualify/${style}')`;
      const printed = execFileSync(process.execPath, ['-e', program], { cwd: __dirname });
      const expected = { loadedByRoot: [], changesGlobals: false, hasSameDefault: true, shared };
      expect(JSON.parse(printed)).to.eql(expected);
    });
  }
});
