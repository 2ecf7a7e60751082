// `npm run bench` measures calls; `npm run bench -- growth` runs another folder's benchmark.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const names = fs
  .readdirSync(__dirname)
  .filter((name) => fs.existsSync(path.join(__dirname, name, 'index.js')));
const given = process.argv.slice(2);
const [name, ...flags] =
  given[0] === undefined || given[0].startsWith('-') ? ['calls', ...given] : given;

if (names.includes(name)) {
  const script = path.join(__dirname, name, 'index.js');
  process.exitCode =
    spawnSync(process.execPath, [script, ...flags], { stdio: 'inherit' }).status ?? 1;
} else {
  console.error(`There is no benchmark "${name}". Choose from: ${names.join(', ')}.`);
  process.exitCode = 1;
}
