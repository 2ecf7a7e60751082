// Makes `require('qualify')` and its other entries load lib/, so that the specs need no build and
// coverage is that of the source. `.ci/specs` runs the same specs without it, on the packed package.
require('ts-node/register');
const Module = require('node:module');
const path = require('node:path');
const { bin, exports: entries } = require('../../package.json');

const inProject = (file) => path.join(__dirname, '../..', file);
const sourceOf = (built) => inProject(built.replace(/dist(.*)js/, 'lib$1ts'));

const sources = new Map([
  ...Object.entries(entries)
    .filter(([, conditions]) => conditions.require)
    .map(([entry, { require }]) => [path.posix.join('qualify', entry), sourceOf(require.default)]),
  [inProject(bin.qualify), sourceOf(bin.qualify)],
]);

const resolve = Module._resolveFilename;
Module._resolveFilename = function (request, ...others) {
  return sources.get(request) ?? resolve.call(this, request, ...others);
};
