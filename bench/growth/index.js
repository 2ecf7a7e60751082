'use strict';

// How time and memory grow with the value: `node bench/growth`, after `npm run build`.

const { spawnSync } = require('node:child_process');
const { formatNames } = require('ajv-formats/dist/formats');
const { validate } = require('../../dist');
const { documentRows } = require('./documents');
const { TEXT_SHAPES } = require('./texts');
const { VALUE_CASES } = require('./values');

const FACTOR = 10;
// Linear growth gives 10 and quadratic growth 100. Caches and the collector add to the first.
const SUSPECT_RATIO = 30;
// Ten times this is still within the limit of the format `regex`.
const TEXT_LENGTH = 9000;
const FORMATS = [...formatNames, 'iri', 'iri-reference', 'idn-email', 'idn-hostname', 'color'];

/** Milliseconds for one call: the best of several rounds, each long enough for the clock. */
function time(run, rounds = 5, roundLength = 10) {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    let calls = 0;
    do run(calls++);
    while (performance.now() - start < roundLength);
    best = Math.min(best, (performance.now() - start) / calls);
  }
  return best;
}

function growthRow(name, { schema, make, size, valid }) {
  const [small, large] = [size, size * FACTOR].map((count) => {
    const value = make(count);
    if (valid !== undefined && validate(value, schema).valid !== valid) {
      throw new Error(`${name}: wrong verdict`);
    }
    return time(() => validate(value, schema));
  });
  const ratio = large / small;
  const remark = ratio > SUSPECT_RATIO ? 'worse than linear' : '';
  return [name, size, small.toFixed(3), large.toFixed(3), ratio.toFixed(1), remark];
}

/** A format is measured on the shape of text that it is slowest on. */
function formatRow(format) {
  const schema = { format };
  const timed = TEXT_SHAPES.map((shape) => {
    const text = shape.make(TEXT_LENGTH);
    return { ...shape, cost: time(() => validate(text, schema), 3, 0) };
  });
  const { label, make } = timed.reduce((slowest, next) =>
    next.cost > slowest.cost ? next : slowest,
  );
  return growthRow(`${format} ${label}`, { schema, make, size: TEXT_LENGTH });
}

/** What heap.js answers. Absent where it ran out of memory. */
function inOwnProcess(flag, ...task) {
  const command = [flag, require.resolve('./heap'), ...task];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (status === 0) return JSON.parse(stdout);
  if (stderr.includes('out of memory')) return undefined;
  throw new Error(`${task.join(' ')} did not run:\n${stderr}`);
}

function smallHeapRow({ name }) {
  const errors = inOwnProcess('--max-old-space-size=64', 'badItems', name);
  return [name, errors ?? 'out of memory'];
}

function heapRows() {
  const readings = inOwnProcess('--expose-gc', 'throwAwaySchemas');
  if (!readings) return [['all', 'out of memory']];
  return readings.map(({ count, bytes }) => [count, (bytes / 2 ** 20).toFixed(1)]);
}

function print(title, headings, rows) {
  const lines = [headings, ...rows].map((row) => row.map(String));
  const widths = headings.map((_, column) => Math.max(...lines.map((row) => row[column].length)));
  const pad = (cell, column) => cell[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  console.log(`${title}\n\n${lines.map((row) => row.map(pad).join('  ').trimEnd()).join('\n')}\n`);
}

const GROWTH_HEADINGS = ['Case', 'n', 'ms for n', `ms for ${FACTOR} n`, 'Ratio', ''];

print(
  'Time by the size of the value',
  GROWTH_HEADINGS,
  VALUE_CASES.map((one) => growthRow(one.name, one)),
);
print(
  `Time by the length of the text, on the slowest of ${TEXT_SHAPES.length} shapes`,
  GROWTH_HEADINGS,
  FORMATS.map(formatRow),
);
print(
  'Defining an OpenAPI document and first using one schema, in ms of CPU time',
  ['Schema', '1 MB', '10 MB', 'Ratio', 'JSON.parse of 10 MB', 'Times that'],
  documentRows(),
);
print(
  'A million bad items in a heap of 64 MB',
  ['Case', 'Errors reported'],
  VALUE_CASES.filter(({ valid }) => !valid).map(smallHeapRow),
);
print('Heap after throw-away schemas', ['Schemas', 'MB'], heapRows());
