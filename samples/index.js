// Runs each sample in a process of its own.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const FIRST = ['read-config.js', 'fetch-user.js', 'validate.js'];
const files = fs.readdirSync(__dirname).filter((file) => /(?<!^index)\.js$/.test(file));

for (const file of new Set([...FIRST, ...files])) {
  console.log(`\n── samples/${file}`);
  execFileSync(process.execPath, [path.join(__dirname, file)], { stdio: 'inherit' });
}
