const { tmpdir } = require('node:os');
const path = require('node:path');
const PARTS = require('./parts');

const name = process.env.QUALIFY_PART;
const { files, specs, skips } = PARTS[name];

module.exports = {
  mutate: [files],
  testRunner: 'mocha',
  mochaOptions: {
    'no-config': true,
    require: ['spec/support/source.js', 'spec/mutation/hooks.js'],
    spec: specs,
    grep: `^(?!.*(?:${skips.source}))`,
  },
  coverageAnalysis: 'perTest',
  // A mutant of a module's constant would need a process of its own.
  ignoreStatic: true,
  disableTypeChecks: false,
  // The copy is outside the project, and its tsconfig.json needs no rewriting.
  tempDirName: path.join(tmpdir(), `qualify-mutants-${name}`),
  tsconfigFile: 'none',
  ignorePatterns: ['/*', '!/lib', '!/spec', '!/package.json', '!/tsconfig.json'],
  // A busy machine must not count as a kill.
  timeoutMS: 40_000,
  timeoutFactor: 3,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { logTests: false, reportTests: false },
  jsonReporter: { fileName: `coverage/mutants-${name}.json` },
};
