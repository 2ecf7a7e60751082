// Runs each sample in a process of its own. Those of the root entry are TypeScript.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const FIRST = ['read-config.ts', 'fetch-user.ts', 'validate.ts'];
const files = fs.readdirSync(__dirname).filter((file) => /(?<!^index)\.[jt]s$/.test(file));

for (const file of new Set([...FIRST, ...files])) {
  console.log(`\n── samples/${file}`);
  const flags = file.endsWith('.ts') ? ['--require', require.resolve('ts-node/register')] : [];
  execFileSync(process.execPath, [...flags, path.join(__dirname, file)], { stdio: 'inherit' });
}
