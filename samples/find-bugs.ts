// The signature is the test: `check` makes up the calls, and shrinks the first one that fails.
import { create } from 'qualify/strict';
import { check, type Counterexample } from 'qualify/testing';

const splitting = create({
  validate: [
    { type: 'integer', minimum: 0, maximum: 1_000_000 },
    { type: 'integer', minimum: 1, maximum: 20 },
  ],
  returns: 'integer[]',
  post: {
    'the shares add up': (shares, [cents]) => shares.reduce((sum, one) => sum + one) === cents,
  },
});

const split = splitting(function split(cents, people) {
  return Array<number>(people).fill(Math.round(cents / people));
});

const splitFairly = splitting(function splitFairly(cents, people) {
  return Array.from({ length: people }, (_, person) => Math.floor((cents + person) / people));
});

async function main() {
  await check(split, { seed: 1 }).catch((error: Counterexample) => console.log(error.message));
  const { runs } = await check(splitFairly, { runs: 100 });
  console.log(`splitFairly passed ${runs} calls`);
}

main();
