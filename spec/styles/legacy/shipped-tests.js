const assert = require('node:assert');
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { compileFunction } = require('node:vm');

const folder = path.join(path.dirname(require.resolve('qualify-0.0.5/package.json')), 'tests');

/** Loads one of 0.0.5's files as it is, with `library` in the place of the package's own source. */
function load(file, library) {
  const filename = path.join(folder, file);
  // nodeunit's `testCase` returns its suite, and no test uses `sys`.
  const modules = {
    '../src/qualify.js': library,
    nodeunit: { testCase: (suite) => suite },
    sys: {},
  };
  const loaded = { exports: {} };
  const run = compileFunction(readFileSync(filename, 'utf8'), ['require', 'module'], { filename });
  run((name) => modules[name] ?? assert.fail(`${file} requires ${name}`), loaded);
  return loaded.exports;
}

/**
 * Runs one test by nodeunit's rules: a failed assertion is noted and not thrown, so that no `catch`
 * in a test can hide it, and the test must make as many assertions as it announced. nodeunit itself
 * is deprecated, and would add over 200 packages.
 */
async function runTest({ setUp, tearDown }, test) {
  const context = {};
  const failures = [];
  let announced;
  let made = 0;
  const noting =
    (assertion) =>
    (...values) => {
      made++;
      try {
        assertion(...values);
      } catch (failure) {
        failures.push(failure);
      }
    };
  const tools = {
    expect: (count) => (announced = count),
    ok: noting(assert.ok),
    strictEqual: noting(assert.strictEqual),
  };
  await new Promise((resolve) => setUp.call(context, resolve));
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));
  test.call(context, { ...tools, done: finish });
  await finished;
  await new Promise((resolve) => tearDown.call(context, resolve));
  if (failures.length > 0) throw failures[0];
  assert.strictEqual(made, announced ?? made, 'the number of assertions');
}

/** The tests in the 0.0.5 package, aimed at `library`. */
function shippedTests(library) {
  const files = readdirSync(folder).filter((file) => file.startsWith('test-'));
  return files.flatMap((file) => {
    const { setUp, tearDown, ...tests } = load(file, library);
    return Object.entries(tests).map(([name, test]) => ({
      title: `${file}: ${name}`,
      run: () => runTest({ setUp, tearDown }, test),
    }));
  });
}

module.exports = { shippedTests };
