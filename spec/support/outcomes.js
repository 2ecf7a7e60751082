const { expect } = require('chai');
const sinon = require('sinon');

const settle = () => new Promise((resolve) => setImmediate(resolve));

function thrownBy(work) {
  try {
    work();
  } catch (thrown) {
    return thrown;
  }
  return expect.fail('nothing was thrown');
}

function rejectionOf(promise) {
  return promise.then(
    () => expect.fail('the promise was fulfilled'),
    (reason) => reason,
  );
}

/** Calls `wrapper` with a callback last, and resolves to the callback's arguments. */
function calledBack(wrapper, ...values) {
  return new Promise((resolve) => wrapper(...values, (...results) => resolve(results)));
}

/** Resolves to what the process saw of `event` while `work` and its follow-ups ran. */
async function escaping(event, work) {
  const listeners = process.listeners(event);
  const seen = [];
  process.removeAllListeners(event).on(event, (reason) => seen.push(reason));
  try {
    await work();
    await settle();
  } finally {
    process.removeAllListeners(event);
    for (const listener of listeners) process.on(event, listener);
  }
  return seen;
}

/** For a `describe` of generated schemas, many of which have a keyword that cannot apply. */
function ignoreWarnings() {
  let emit;
  before(() => (emit = sinon.stub(process, 'emitWarning')));
  after(() => emit.restore());
}

/** Resolves to the warnings that `work` gave. */
async function warningsOf(work) {
  const emit = sinon.stub(process, 'emitWarning');
  try {
    await work();
    await settle();
  } finally {
    emit.restore();
  }
  return emit.args.map(([warning]) => warning);
}

function expectFailure(error, code, message) {
  expect(error)
    .to.be.instanceOf(TypeError)
    .and.include({ code: `ERR_QUALIFY_${code}` });
  if (typeof message === 'string') expect(error.message).to.equal(message);
  else if (message) expect(error.message).to.match(message);
  return error;
}

module.exports = {
  calledBack,
  escaping,
  expectFailure,
  ignoreWarnings,
  rejectionOf,
  settle,
  thrownBy,
  warningsOf,
};
