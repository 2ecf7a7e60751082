// A module that lib/ `require`s inside a function is loaded at its first need. The program may have
// cleared its cache of modules by then, as `jest.resetModules()` does, and a file that required the
// core would get a second one, with other classes and another state. So each joined file but the
// core is a part: a function that is handed the core which asks for it, and runs once for each.
//
//     module.exports = function (exports, sameCore) {
//       const core = sameCore;
//       const copy = sameCore.part('copy', () => require('./copy.js'));
//       exports.fillerOf = fillerOf;
//     };
import path from 'node:path';

const CORE = 'joined/core.js';
const STRICT = "'use strict';";
const RELATIVE_REQUIRE = /\brequire\('(\.[^']*)'\)/g;

// A bundler gives an object for a file that `browser` in package.json leaves out.
const LOADER = `
const loadedParts = new Map();
exports.part = (name, read) => {
  if (!loadedParts.has(name)) {
    const [fill, part] = [read(), {}];
    if (typeof fill === 'function') fill(part, exports);
    loadedParts.set(name, part);
  }
  return loadedParts.get(name);
};`;

const isPart = (file) => file.startsWith('joined/') && file !== CORE;

/** The path by which the file `from` requires the file `to`. */
export const requestFor = (from, to) => `./${path.posix.relative(path.posix.dirname(from), to)}`;

export const parts = {
  name: 'parts',
  renderChunk(code, { fileName }) {
    const core = fileName === CORE ? 'exports' : 'sameCore';
    const linked = code.replace(RELATIVE_REQUIRE, (call, request) => {
      const file = path.posix.join(path.posix.dirname(fileName), request);
      if (isPart(file)) return `${core}.part('${path.posix.basename(file, '.js')}', () => ${call})`;
      if (!isPart(fileName)) return call;
      if (file === CORE) return core;
      throw new Error(`${fileName} imports ${file}, which would load a core of its own`);
    });
    const body = linked.replace(STRICT, '');
    if (fileName === CORE) return STRICT + body + LOADER;
    if (isPart(fileName))
      return `${STRICT}\nmodule.exports = function (exports, ${core}) {${body}\n};`;
    if (linked === code) return code;
    return `${STRICT}\nconst ${core} = require('${requestFor(fileName, CORE)}');${body}`;
  },
};
