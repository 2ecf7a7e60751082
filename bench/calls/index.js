// Prints each contender's cost as a ratio to its work's baseline: the median of several rounds,
// with the lowest and the highest. Flags: --rounds N, --work NAME, --contender TEXT.
const { execFileSync } = require('node:child_process');
const os = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const works = require('./works');

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    work: { type: 'string', multiple: true, default: Object.keys(works) },
    contender: { type: 'string', default: '' },
  },
});

// Without the second flag, chance decides whether a loop gets V8's code for a loop that is already
// running or its code for the whole function, and the two differ by more than the contenders do.
const NODE_FLAGS = ['--expose-gc', '--no-use-osr'];

function measure(contender, work) {
  const script = path.join(__dirname, 'measure.js');
  return JSON.parse(execFileSync(process.execPath, [...NODE_FLAGS, script, contender, work]));
}

const sorted = (numbers) => [...numbers].sort((one, other) => one - other);
const median = (numbers) => sorted(numbers)[Math.floor(numbers.length / 2)];
const shown = (number) => (number >= 100 ? number.toFixed(0) : number.toPrecision(3));

function report(work) {
  const { title, unit = 'ns', most, contenders: all } = works[work];
  const contenders = all.filter((name, place) => place === 0 || name.includes(flags.contender));
  const rounds = Array.from({ length: Number(flags.rounds) }, () =>
    contenders.map((name) => measure(name, work)),
  );
  if (new Set(rounds.flat().map(({ total }) => total)).size !== 1) {
    throw new Error(
      `The contenders at "${work}" gave different results: ${JSON.stringify(rounds[0])}`,
    );
  }
  console.log(`\n${title} (target: at most ${most})`);
  contenders.forEach((name, place) => {
    const ratios = sorted(rounds.map((round) => round[place].cost / round[0].cost));
    const cost = `${shown(median(rounds.map((round) => round[place].cost)))} ${unit}`;
    const spread =
      place === 0 ? '' : `${shown(median(ratios))}× (${shown(ratios[0])}–${shown(ratios.at(-1))})`;
    const verdict = name.startsWith('qualify,') && median(ratios) > most ? '  missed' : '';
    console.log(`  ${name.padEnd(32)}${cost.padStart(10)}  ${spread}${verdict}`.trimEnd());
  });
}

const unknown = flags.work.find((work) => !Object.hasOwn(works, work));
if (unknown || !(Number(flags.rounds) >= 1)) {
  console.error(
    `--rounds takes a number from 1, and --work one of: ${Object.keys(works).join(', ')}.`,
  );
  process.exit(1);
}
console.log(
  `Node ${process.version}, ${os.cpus().length} × ${os.cpus()[0]?.model}, ${flags.rounds} rounds`,
);
flags.work.forEach(report);
