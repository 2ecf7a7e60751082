const { runCases } = require('../shared/cases.cjs');

/** Runs the cases. A program that ends before they do has failed. */
async function finish(label, cases) {
  process.exitCode = 1;
  console.log(`  ${label}: ${await runCases(cases)} cases pass`);
  process.exitCode = 0;
}

module.exports = { finish };
