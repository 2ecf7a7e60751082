import { createRequire } from 'node:module';
import qualify, { create, define } from 'qualify';
import { caseOf } from '../shared/cases.cjs';
import { modeCases } from '../shared/modes.cjs';
import { SPECIFIERS, styleCases } from './entries.cjs';
import { finish } from './finish.cjs';

const require = createRequire(import.meta.url);

const namespaces = new Map();
for (const specifier of SPECIFIERS) namespaces.set(specifier, await import(specifier));

function exportsThatDiffer(specifier) {
  const required = require(specifier);
  return Object.entries(namespaces.get(specifier))
    .filter(([name, value]) => value !== (name === 'default' ? required : required[name]))
    .map(([name]) => name);
}

const sameExports = SPECIFIERS.map((specifier) =>
  caseOf(
    `${specifier} is one for import and require`,
    () => exportsThatDiffer(specifier),
    'returned []',
  ),
);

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
  ...styleCases((specifier) => namespaces.get(specifier).default),
  ...sameExports,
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
]);
