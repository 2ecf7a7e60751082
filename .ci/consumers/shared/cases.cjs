// A case is `{ title, observe, expected }`, where `observe` gives a line of text or a promise of it.
// The files in this folder also run in a browser, so they use no Node API.

function describeError(error) {
  const place = error.errors?.map(({ keyword, property }) => ` ${keyword}(${property})`).join('');
  return `${error.code ?? error.stack}${place ?? ''}`;
}

/** How a call ended: `returned 3`, `rejected ERR_QUALIFY_ARGUMENT type()`, and so on. */
function outcomeOf(call) {
  let result;
  try {
    result = call();
  } catch (error) {
    return `threw ${describeError(error)}`;
  }
  if (!(result instanceof Promise)) return `returned ${JSON.stringify(result)}`;
  return result.then(
    (value) => `resolved ${JSON.stringify(value)}`,
    (error) => `rejected ${describeError(error)}`,
  );
}

/** The same for a call that takes a callback. An early or a second call of it shows. */
async function callbackOutcomeOf(call) {
  const events = [];
  call((error, value) => {
    events.push(`called back ${error ? describeError(error) : JSON.stringify(value)}`);
  });
  if (events.length > 0) events.push('before the wrapper returned');
  await new Promise((resolve) => setTimeout(resolve));
  return events.join(', ');
}

function caseOf(title, call, expected) {
  return { title, observe: () => outcomeOf(call), expected };
}

/** Resolves to the number of cases, or rejects with every case that went wrong. */
async function runCases(cases) {
  const faults = [];
  for (const { title, observe, expected } of cases) {
    const observed = await observe();
    if (observed !== expected) faults.push(`${title}: expected ${expected}; got ${observed}`);
  }
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return cases.length;
}

module.exports = { callbackOutcomeOf, caseOf, outcomeOf, runCases };
