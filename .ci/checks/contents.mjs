// An unpacked tarball holds the built library with its manual and no more, and declares the packages it imports.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { build, transformSync } from 'esbuild';
import typescript from 'typescript';

const BUILT = /^dist\/.*\.(m?js|d\.m?ts)$/;
const MANUAL = /^(?:docs\/.*\.md|samples\/.*\.(?:[jt]s|json))$/;
const SCRIPT = /^(?:\.\/)?dist\/.*\.m?js$/;
const DECLARATION = /\.d\.m?ts$/;

process.chdir(process.argv[2]);
const read = (file) => fs.readFileSync(file, 'utf8');
const manifest = JSON.parse(read('package.json'));
const files = fs.readdirSync('.', { recursive: true }).filter((file) => fs.statSync(file).isFile());

const others = files.filter((file) => !BUILT.test(file) && !MANUAL.test(file)).sort();
assert.deepEqual(others, ['LICENSE', 'README.md', 'package.json']);

function targetsOf(entry) {
  return typeof entry === 'string' ? [entry] : Object.values(entry).flatMap(targetsOf);
}

const targets = targetsOf([manifest.exports, manifest.bin]);

// This fails where a module imports one that the tarball lacks.
const { metafile } = await build({
  absWorkingDir: process.cwd(),
  entryPoints: targets.filter((file) => SCRIPT.test(file)),
  entryNames: '[hash]',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  outdir: 'unwritten',
  write: false,
  metafile: true,
  logLevel: 'error',
});

/** A file of types alone compiles to a module with nothing in it. */
function hasCode(file) {
  const { code } = transformSync(read(file), { minify: true });
  return code !== '"use strict";Object.defineProperty(exports,"__esModule",{value:!0});\n';
}

const unreached = files.filter((file) => SCRIPT.test(file) && !(file in metafile.inputs));
assert.deepEqual(unreached.filter(hasCode), [], 'no entry loads these modules');

const declarations = typescript
  .createProgram(
    targets.filter((file) => DECLARATION.test(file)),
    { module: typescript.ModuleKind.Node20, noLib: true, types: [] },
  )
  .getSourceFiles()
  .map(({ fileName }) => path.relative('.', fileName));
const spare = files.filter((file) => DECLARATION.test(file) && !declarations.includes(file));
assert.deepEqual(spare, [], 'no entry uses these declarations: narrow "files" in package.json');

const packages = Object.values(metafile.inputs)
  .flatMap(({ imports }) => imports)
  .flatMap(({ external, path: specifier }) => (external ? [specifier] : []))
  .filter((specifier) => !isBuiltin(specifier) && specifier !== '<runtime>')
  .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0])
  .filter((name) => !(name in manifest.peerDependencies));
assert.deepEqual(
  new Set(packages),
  new Set(Object.keys(manifest.dependencies)),
  'the dependencies are the packages that are imported',
);

console.log(
  `The tarball holds ${files.length} files, and no code or types that its entries cannot reach.`,
);

// Node would take the address for the file's own, and coverage tools fail on it.
const addressed = files.filter(
  (file) => SCRIPT.test(file) && read(file).includes('//# sourceURL='),
);
assert.deepEqual(addressed, [], 'no built file spells out a sourceURL comment');
