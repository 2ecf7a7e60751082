const fc = require('fast-check');
const { progress } = require('../../lib/schema/json/ajv/progress');

// Nobody reads these failures, so they need no shrinking and no stack that is mapped to the source.
fc.configureGlobal({ endOnFailure: true });
Error.prepareStackTrace = undefined;

exports.mochaHooks = {
  // The mutant before may have left this state behind, which would kill each one after it.
  beforeAll: () => progress.reset(),
  // Stryker turns Mocha's timeouts off, and its own cost a new process.
  beforeEach() {
    this.currentTest.timeout(15_000);
  },
};
