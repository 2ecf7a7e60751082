const { warmUp } = require('../../lib/call/generated/shell');
const { generation } = require('../../lib/schema/generation');

// A spec often calls a wrapper once, and that call has to take the path that the spec asks for.
warmUp.plainCalls = 0;

/** Runs `work` with code generation on or off. */
function withGeneration(enabled, work) {
  const before = generation.enabled;
  generation.enabled = enabled;
  try {
    return work();
  } finally {
    generation.enabled = before;
  }
}

/** A `describe` that runs on each call path. Wrappers must be made inside its tests and hooks. */
function onBothPaths(title, define) {
  for (const path of ['generated', 'plain']) {
    describe(`${title} (${path} path)`, () => {
      beforeEach(() => (generation.enabled = path === 'generated'));
      afterEach(() => (generation.enabled = true));
      define(path);
    });
  }
}

module.exports = { onBothPaths, withGeneration };
