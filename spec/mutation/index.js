// Plants faults in the fast paths with StrykerJS, and lists those that no spec notices.
// Usage: npm run mutate -- [PART] [Stryker's flags]
const { spawnSync } = require('node:child_process');
const PARTS = require('./parts');

// Stryker 10 needs Node 22, and the runner of Stryker 9 needs Mocha 11.
const TOOLS = ['@stryker-mutator/core@9', '@stryker-mutator/mocha-runner@9', 'mocha@11'];

const given = process.argv.slice(2);
const names = Object.hasOwn(PARTS, given[0]) ? given.splice(0, 1) : Object.keys(PARTS);
const packages = TOOLS.map((tool) => `--package=${tool}`);
const command = ['--yes', ...packages, 'stryker', 'run', require.resolve('./settings'), ...given];

for (const name of names) {
  const env = { QUALIFY_RUNS: String(PARTS[name].runs), ...process.env, QUALIFY_PART: name };
  if (spawnSync('npx', command, { env, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
