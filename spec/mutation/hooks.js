const fc = require('fast-check');
const sinon = require('sinon');
const { progress } = require('../../lib/schema/json/ajv/progress');

// Nobody reads these failures, so they need no shrinking and no stack that is mapped to the source.
fc.configureGlobal({ endOnFailure: true });
Error.prepareStackTrace = undefined;

exports.mochaHooks = {
  // The mutant before may have left some state behind, which would kill each one after it.
  beforeAll() {
    sinon.restore();
    progress.reset();
  },
  // Stryker turns Mocha's timeouts off, and its own cost a new process.
  beforeEach() {
    this.currentTest.timeout(15_000);
  },
};
