const { expect } = require('chai');
const legacy = require('qualify/legacy');
const { onBothPaths } = require('../../support/paths');
const { shippedTests } = require('./shipped-tests');

async function failuresOf(library) {
  const tests = shippedTests(library);
  const failures = [];
  for (const { title, run } of tests) {
    await run().catch((error) => failures.push(`${title}: ${error.message}`));
  }
  return { count: tests.length, failures };
}

onBothPaths('the tests in the qualify 0.0.5 package', () => {
  it('pass against qualify/legacy, 19 of 19', async () => {
    expect(await failuresOf(legacy)).to.eql({ count: 19, failures: [] });
  });

  it('fail against a library that checks nothing', async () => {
    const { failures } = await failuresOf({ conform: (options, body) => body });
    expect(failures.length).to.be.at.least(10);
  });
});
