const qualify = require('qualify');
const strict = require('qualify/strict');

let preparesWrappers = false;

function prepared(wrapper) {
  try {
    if (preparesWrappers) qualify.prepare(wrapper);
  } catch (error) {
    // The first call meets the same error, and that is where a spec looks for it.
    if (error.code !== 'ERR_QUALIFY_DEFINITION') throw error;
  }
  return wrapper;
}

/**
 * The interface of `owner`, whose wrappers are prepared as they are made on the generated path. A
 * spec often calls a wrapper once, and that call has to take the path that the spec asks for.
 */
function onThePath(owner) {
  function create(options, ...body) {
    const made = owner.create(options, ...body);
    return body.length > 0 ? prepared(made) : made;
  }
  const instance = (...settings) => onThePath(owner.instance(...settings));
  return { ...owner, create, conform: create, instance };
}

function choosePath(path) {
  preparesWrappers = path === 'generated';
  qualify.configure({ codegen: path !== 'plain' });
}

function withoutGeneration(work) {
  choosePath('plain');
  try {
    return work();
  } finally {
    choosePath(undefined);
  }
}

/** A `describe` that runs on each call path. Wrappers must be made inside its tests and hooks. */
function onBothPaths(title, define) {
  for (const path of ['generated', 'plain']) {
    describe(`${title} (${path} path)`, () => {
      beforeEach(() => choosePath(path));
      afterEach(() => choosePath(undefined));
      define(path);
    });
  }
}

module.exports = {
  onBothPaths,
  qualify: onThePath(qualify),
  strict: onThePath(strict),
  withoutGeneration,
};
