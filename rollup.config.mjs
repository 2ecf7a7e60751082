// Runs after `tsc`, and joins the root entry's many small modules into a few files. Node loads those
// several times as fast, and a bundler can shorten the names in them, which it cannot do across
// CommonJS modules. The other entries stay as `tsc` wrote them, and reach the same one copy.
import fs from 'node:fs';
import path from 'node:path';
import terser from '@rollup/plugin-terser';
import { transform } from 'esbuild';
import { parts, requestFor } from './rollup.parts.mjs';

const NOT_JOINED = /^(?:(?:interop|source|styles|testing|tools)\/|(?:index|precompiled|strict)$)/;
const RELATIVE_REQUIRE = /\brequire\(["'](\.[^"']*)["']\)/g;
const ON_DEMAND = /\brequire\("lib:([^"]*)"\)/g;

// A module's name is its path under lib/ or dist/, without the extension.
const slashed = (file) => file.replaceAll(path.sep, '/');
const nameOf = (source) => slashed(path.relative('lib', source)).replace(/\.ts$/, '');
const sourceOf = (name) => path.resolve('lib', `${name}.ts`);
const besides = (name, request) => path.posix.join(path.posix.dirname(name), request);

const names = fs
  .readdirSync('lib', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => slashed(file).slice(0, -3));
const joined = names.filter((name) => !NOT_JOINED.test(name));

/** Each `require` in a file: the module that it asks for, and the words of the file that asks. */
function requiresIn(name, file) {
  const text = fs.readFileSync(file, 'utf8');
  const words = new Set(text.match(/[\w$]+/g));
  const calls = [...text.matchAll(RELATIVE_REQUIRE)];
  return calls.map(([, request]) => ({ target: besides(name, request), words }));
}

/** What another entry imports keeps a file of its own name. */
const imported = names
  .filter((name) => !joined.includes(name))
  .flatMap((name) => requiresIn(name, `dist/${name}.js`));
const kept = joined.filter(
  (name) => name === 'essentials' || imported.some(({ target }) => target === name),
);

/** What is loaded at its first need is a part. rollup.parts.mjs says how those are loaded. */
const onDemand = joined.flatMap((name) => requiresIn(name, sourceOf(name)));
const partFor = (name) => `joined/${name.replaceAll('/', '.')}`;

function isLoadedWith(entry, source, graph, seen = new Set()) {
  if (nameOf(source) === entry) return true;
  const importers = graph.getModuleInfo(source).importers.filter((one) => !seen.has(one));
  return importers.some((importer) => isLoadedWith(entry, importer, graph, seen.add(importer)));
}

/** What `create` needs is one file, and the rest of the root entry another, which a bundle may drop. */
function chunkOf(source, graph) {
  if (isLoadedWith('essentials', source, graph)) return 'core';
  return isLoadedWith('root', source, graph) ? 'rest' : undefined;
}

/**
 * Rollup names a joined file after whichever entry it first finds in it. So only the root is an entry
 * itself, and each other is a stub. It hands on those exports of its module that the files which ask
 * for it name, since each export of the core costs time at the start and room in a bundle.
 */
const STUB = 'stub:';
const stubs = {
  name: 'stubs',
  resolveId: (request) => (request.startsWith(STUB) ? request : null),
  async load(id) {
    if (!id.startsWith(STUB)) return null;
    const name = id.slice(STUB.length);
    const { exports } = await this.load({ id: sourceOf(name) });
    const askers = [...imported, ...onDemand].filter(({ target }) => target === name);
    const isNamed = (word) =>
      askers.some(({ words }) => words.has(word) || words.has('__exportStar'));
    const wanted = name === 'essentials' ? exports : exports.filter(isNamed);
    return `export { ${wanted.join()} } from ${JSON.stringify(sourceOf(name))};`;
  },
};

const fromSource = {
  name: 'from-source',
  resolveId: (request, importer) =>
    importer && request.startsWith('.') ? sourceOf(besides(nameOf(importer), request)) : null,
  async transform(text, source) {
    const { code } = await transform(text, { loader: 'ts', target: 'es2022' });
    const mark = (_, request) => `require("lib:${besides(nameOf(source), request)}")`;
    return code.replace(RELATIVE_REQUIRE, mark);
  },
  renderChunk: (code, { fileName }) =>
    code.replace(ON_DEMAND, (_, name) => `require('${requestFor(fileName, partFor(name))}.js')`),
  generateBundle() {
    for (const name of joined) fs.rmSync(`dist/${name}.js`, { force: true });
  },
};

/**
 * Writes a constant where it is used, which a user's bundler does not do in a CommonJS file. Every
 * function keeps its name and its own frame, and the code stays laid out for a debugger.
 */
const compact = terser({
  mangle: false,
  ecma: 2020,
  keep_classnames: true,
  keep_fnames: true,
  compress: {
    passes: 2,
    booleans: false,
    lhs_constants: false,
    arrows: false,
    inline: false,
    pure_getters: false,
    reduce_funcs: false,
    sequences: false,
  },
  // One character beyond ASCII doubles the memory for a file's text.
  format: { ascii_only: true, beautify: true, indent_level: 2 },
});

/** By the ending of a file of the root entry: what its twin in `qualify/strict` has in place of what. */
const STRICT_TWINS = {
  'd.ts': { 'type Root = Qualify;': 'type Root = StrictQualify;' },
  'd.mts': { './index.js': './strict.js', 'qualify.Qualify[': 'qualify.StrictQualify[' },
  mjs: { './index.js': './strict.js' },
};

/** A program that imports only that entry must still find 'qualify', to add to its `Definitions`. */
const ROOT_IMPORTS = { 'd.ts': "import './index.js';\n", 'd.mts': "import './index.mjs';\n" };

const strictTwins = {
  name: 'strict-twins',
  writeBundle() {
    for (const [ending, changes] of Object.entries(STRICT_TWINS)) {
      let text = fs.readFileSync(`dist/index.${ending}`, 'utf8');
      for (const [part, replacement] of Object.entries(changes)) {
        if (!text.includes(part)) throw new Error(`dist/index.${ending} lacks ${part}`);
        text = text.replaceAll(part, replacement);
      }
      const root = ROOT_IMPORTS[ending] ?? '';
      fs.writeFileSync(`dist/strict.${ending}`, root + text);
    }
  },
};

export default {
  input: Object.fromEntries([
    ...kept.map((name) => [name, name === 'root' ? sourceOf(name) : STUB + name]),
    ...onDemand.map(({ target }) => [partFor(target), STUB + target]),
  ]),
  preserveEntrySignatures: 'allow-extension',
  external: (request) => /^ajv/.test(request),
  plugins: [stubs, fromSource, parts, compact, strictTwins],
  // What runs must be what the specs ran, so nothing is dropped.
  treeshake: false,
  // Every warning fails the build, a circle of imports among them.
  onwarn(warning) {
    throw new Error(warning.message);
  },
  output: {
    dir: 'dist',
    format: 'cjs',
    exports: 'named',
    // As tsc does. 'compat' would take a meta-schema's keyword `default` for its default export.
    interop: 'auto',
    generatedCode: { preset: 'es2015', symbols: false },
    chunkFileNames: 'joined/[name].js',
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    manualChunks: chunkOf,
  },
};
