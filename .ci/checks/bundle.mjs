import assert from 'node:assert/strict';
import { build } from 'esbuild';

/** Bundles a module of the consumer in the current folder, as a site would for production. */
export async function bundle(source) {
  // With no `external`, `alias`, `define` or `inject`, an import of a Node module is an error.
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents: source, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false,
  });
  assert.deepEqual(warnings, [], 'the bundler has nothing to warn of');
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}
