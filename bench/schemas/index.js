'use strict';

// A large hot schema beside plain Ajv: `npm run bench -- schemas`.

const Ajv = require('ajv');
const { create, instance } = require('../../dist');
const { LARGE_SCHEMA, LARGE_VALUE } = require('./large-schema');

const TARGET = 1.3;
const ROUNDS = 11;
const CALLS = 2000;

const options = { validate: [LARGE_SCHEMA] };
const contenders = {
  'plain Ajv': new Ajv().compile(LARGE_SCHEMA),
  'qualify, hot': create(options, () => true),
  'qualify, codegen: false': instance({ codegen: false }).create(options, () => true),
};

/** Microseconds of CPU time for one call. */
function cost(check) {
  const start = process.cpuUsage();
  for (let call = 0; call < CALLS; call++) {
    if (!check(LARGE_VALUE)) throw new Error('The value must pass');
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / CALLS;
}

const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
const runRound = () => Object.values(contenders).map(cost);

// The schema grows hot by use, and V8 optimises the code.
Array.from({ length: 3 }, runRound);
const rounds = Array.from({ length: ROUNDS }, runRound);

console.log(`A large hot schema (target: at most ${TARGET})`);
Object.keys(contenders).forEach((name, place) => {
  const time = `${median(rounds.map((round) => round[place])).toFixed(1)} µs`;
  const ratio = median(rounds.map((round) => round[place] / round[0]));
  const verdict = place === 1 && ratio > TARGET ? '  missed' : '';
  console.log(`  ${name.padEnd(26)}${time.padStart(10)}  ${ratio.toFixed(2)}×${verdict}`);
});
