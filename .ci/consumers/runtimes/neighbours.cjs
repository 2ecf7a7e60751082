// The tools in a project that has unplugin 2 and an older oxc-parser for purposes of its own.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const esbuild = require('esbuild');
const plugins = require('qualify/plugin');
const { createUnplugin } = require('unplugin');

fs.writeFileSync(
  'typed.ts',
  `import Contract from 'qualify/statements';
  import { contract } from 'qualify/annotations';
  export const half = contract((café: number /*@number*/): number => {
    Contract.guaranteesNumber();
    return café / 2;
  });`,
);

const printed = execFileSync('node_modules/.bin/qualify', ['instrument', 'typed.ts']).toString();
assert.match(printed, /\["café", "@number"\].*check\(café \/ 2\)/s);

let isNeighbourRun = false;
const neighbour = createUnplugin(() => ({
  name: 'own',
  buildEnd: () => void (isNeighbourRun = true),
}));

esbuild
  .build({
    entryPoints: ['typed.ts'],
    write: false,
    plugins: [plugins.esbuild(), neighbour.esbuild()],
  })
  .then(({ outputFiles: [{ text }] }) => {
    assert.match(text, /"@number".*\.check\(/s);
    assert.ok(isNeighbourRun);
    console.log('  the command and the plugin work, and so does a plugin made with unplugin');
  });
