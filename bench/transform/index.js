// Time of `instrument` and `strip` against file size, beside acorn's parse of the same text.
const acorn = require('acorn');
const { applyEdits } = require('../../dist/source/edits');
const { editsForFile } = require('../../dist/tools/transform-file');

const SIZES = [250, 1000, 4000, 16000];
const ROUNDS = 5;

function programOf(count) {
  const functions = Array.from(
    { length: count },
    (_, index) => `export const f${index} = contract(function (a /*@number*/, b /*@string?*/) {
  Contract.expect(a > 0, 'positive').guaranteesNumber();
  if (b) return a + b.length;
  try { return a * ${index}; } finally { count++; }
});
`,
  );
  return `import { contract } from 'qualify/annotations';
import Contract from 'qualify/statements';
let count = 0;
${functions.join('')}`;
}

function fastest(work) {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

function measure(count) {
  const text = programOf(count);
  const kilobytes = text.length / 1000;
  const parse = fastest(() => acorn.parse(text, { ecmaVersion: 'latest', sourceType: 'module' }));
  const row = { kB: Math.round(kilobytes), 'acorn ms': Math.round(parse) };
  for (const transform of ['instrument', 'strip']) {
    const time = fastest(() => {
      const output = applyEdits(text, editsForFile(transform, text, 'program.mjs'));
      if (output === text) throw new Error(`${transform} changed nothing`);
    });
    row[`${transform} µs/kB`] = Math.round((1000 * time) / kilobytes);
    row[`${transform} ÷ acorn`] = Number((time / parse).toFixed(1));
  }
  return row;
}

// Once unrecorded, so that the first row is not timed on cold code.
measure(SIZES[1]);
console.log(`A file of functions that each have annotations and statements; best of ${ROUNDS}.`);
console.table(SIZES.map(measure));
