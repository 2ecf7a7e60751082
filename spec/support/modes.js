'use strict';

const { calledBack } = require('./outcomes');
const { qualify } = require('./paths');

async function caught(work) {
  try {
    return { value: await work() };
  } catch (error) {
    return { error };
  }
}

async function throughCallback(wrapper, receiver, values) {
  const [error, value] = await calledBack(wrapper.bind(receiver), ...values);
  return error ? { error } : { value };
}

const returning = (work) =>
  function subject(...values) {
    return work.apply(this, values);
  };

const resolving = (work) =>
  async function subject(...values) {
    return work.apply(this, values);
  };

const callingBack = (work) =>
  function subject(...values) {
    const callback = values.pop();
    callback(null, work.apply(this, values));
  };

function direct(wrapper, receiver, values) {
  try {
    return { value: wrapper.apply(receiver, values) };
  } catch (error) {
    return { error };
  }
}

function promised(wrapper, receiver, values) {
  const promise = wrapper.apply(receiver, values);
  return caught(() => promise);
}

const FORMS = [
  { title: 'basic', type: 'basic', bodyFor: returning, run: direct },
  { title: 'async', type: 'async', bodyFor: callingBack, run: throughCallback },
  { title: 'promise', type: 'promise', bodyFor: resolving, run: promised },
  { title: 'dual, as a promise', type: 'dual', bodyFor: returning, run: promised },
  { title: 'dual, with a callback', type: 'dual', bodyFor: resolving, run: throughCallback },
];

/**
 * A `describe` for each way of delivering an outcome. `wrap(options, work)` makes a wrapper named
 * `subject` in that mode, and returns a function that resolves to `{ value }` or `{ error }`. It
 * looks for the outcome only where that mode's callers do.
 */
function inEachMode(define) {
  for (const { title, type, bodyFor, run } of FORMS) {
    describe(`in ${title} mode`, () => {
      define((options, work, owner = qualify) => {
        const wrapper = owner.create({ type, ...options }, bodyFor(work));
        return async function call(...values) {
          return run(wrapper, this, values);
        };
      }, type);
    });
  }
}

module.exports = { inEachMode };
