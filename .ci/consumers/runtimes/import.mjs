import { createRequire } from 'node:module';
import qualify, { create, define } from 'qualify';
import { toTool } from 'qualify/interop';
import { validate as validateStrictly } from 'qualify/strict';
import { check } from 'qualify/testing';
import { caseOf } from '../shared/cases.cjs';
import { modeCases } from '../shared/modes.cjs';
import { SPECIFIERS, STYLES, styleCases } from './entries.cjs';
import { finish } from './finish.cjs';

const require = createRequire(import.meta.url);

const defaults = new Map([['qualify', qualify]]);
for (const style of STYLES) defaults.set(style, (await import(style)).default);

async function exportsThatDiffer(specifier) {
  const imported = await import(specifier);
  const required = require(specifier);
  return Object.entries(imported)
    .filter(([name, value]) => value !== (name === 'default' ? required : required[name]))
    .map(([name]) => name);
}

define('port', { type: 'integer', maximum: 65535 });
const listen = qualify.create({ validate: ['port'] }, (port) => port);

function listenUnchecked(port) {
  require('qualify').configure({ disabled: true });
  try {
    return listen(port);
  } finally {
    require('qualify').configure({ disabled: false });
  }
}

await finish('import', [
  ...modeCases(create),
  ...styleCases((specifier) => defaults.get(specifier)),
  caseOf(
    'the default import knows a name from a named import',
    () => listen(70000),
    'threw ERR_QUALIFY_ARGUMENT maximum()',
  ),
  caseOf(
    'a setting made through require reaches an import',
    () => listenUnchecked(70000),
    'returned 70000',
  ),
  caseOf(
    "qualify/strict knows the root's names, and refuses undefined",
    () => validateStrictly(undefined, { $ref: 'port' }).valid,
    'returned false',
  ),
  caseOf(
    'qualify/testing loads without fast-check, and says how to get it',
    () => check(create).catch(({ reason }) => reason),
    'resolved "needs fast-check; run: npm install --save-dev fast-check"',
  ),
  caseOf(
    "qualify/interop makes a tool of the root's wrapper",
    () =>
      toTool(create({ name: 'open', parameterNames: ['port'], validate: ['port'] }, listen), {
        coerce: true,
      }).execute({ port: '80' }),
    'resolved 80',
  ),
  // Last, since `qualify/register` changes how all that follows is loaded.
  ...SPECIFIERS.map((specifier) =>
    caseOf(
      `${specifier} is the same for import and require`,
      () => exportsThatDiffer(specifier),
      'resolved []',
    ),
  ),
]);
