// The loader, in each way that this version of Node loads a file: alone, and beside other hooks.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const { registerHooks } = require('node:module');

function node(...args) {
  const { stdout, stderr } = spawnSync(process.execPath, ['--no-warnings', ...args], {
    cwd: 'loaded',
    encoding: 'utf8',
  });
  return (stdout + stderr).trim();
}

const BODY = `
function f() { Contract.guaranteesNumber(); return 'text'; }
try { f(); console.log('unchecked'); } catch (error) { console.log(error.code); }`;
const SCRIPT = `const Contract = require('qualify/statements'); ${BODY}`;
const MODULE = `import Contract from 'qualify/statements'; ${BODY}`;
const HOOK = '(url, context, next) => next(url, context)';

const FILES = {
  'script.cjs': `if (!require.cache) throw new Error('this is not the whole of require'); ${SCRIPT}`,
  'module.mjs': MODULE,
  'imports-script.mjs': "import './script.cjs';",
  'requires-script.cjs': "require('./script.cjs');",
  'imports-module.cjs': "import('./module.mjs?query');",
  'data.json': '1',
  'asserts.mjs': `import data from './data.json' assert { type: 'json' }; ${MODULE}`,
  'script.cts': `let typed: number; ${SCRIPT}`,
  'module.mts': `let typed: number; ${MODULE}`,
  'async-hook.mjs': `import { register } from 'node:module';
    register('data:text/javascript,export const load = ${HOOK}');`,
  'sync-hook.mjs': `import { registerHooks } from 'node:module'; registerHooks({ load: ${HOOK} });`,
};
fs.mkdirSync('loaded', { recursive: true });
for (const [file, text] of Object.entries(FILES)) fs.writeFileSync(`loaded/${file}`, text);

const entries = Object.keys(FILES).filter((file) => !/hook|json/.test(file));
const hasOxc = fs.existsSync('node_modules/oxc-parser');
const OURS = ['--import', 'qualify/register'];
const OTHERS = [[], ['--import', './async-hook.mjs']];
if (registerHooks) OTHERS.push(['--import', './sync-hook.mjs']);

let count = 0;
for (const other of OTHERS) {
  for (const entry of entries) {
    // Not every version of Node takes `assert` or TypeScript.
    const runsAlone = !/asserts|ts$/.test(entry) || node(...other, entry) === 'unchecked';
    if (!runsAlone) continue;
    const needsOxc = entry.endsWith('ts') && !hasOxc;
    const orders = [[...OURS, ...other], ...(other.length > 0 ? [[...other, ...OURS]] : [])];
    for (const flags of orders) {
      const expected = needsOxc ? /needs oxc-parser/ : /^ERR_QUALIFY_POSTCONDITION$/;
      const printed = node(...flags, entry);
      assert.match(printed, expected, `node ${flags.join(' ')} ${entry} printed: ${printed}`);
      count++;
    }
  }
}

console.log(`  the loader works in ${count} ways of loading a file`);
