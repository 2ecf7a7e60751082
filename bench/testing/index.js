'use strict';

// `check` beside the same property written by hand: `npm run bench -- testing`.

const fc = require('fast-check');
const { create } = require('../../dist');
const { check } = require('../../dist/testing');

const TARGET = 3;
const ROUNDS = 41;
const RUNS = 100;

const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
});

const ORDER = object(
  {
    id: { type: 'integer', minimum: 1, maximum: 1e6 },
    customer: object({
      name: { type: 'string', minLength: 1, maxLength: 40 },
      tier: { enum: ['basic', 'gold'] },
    }),
    lines: {
      type: 'array',
      maxItems: 10,
      items: object({
        sku: { type: 'string', pattern: '^[A-Z]{3}-\\d{4}$' },
        cents: { type: 'integer', minimum: 0, maximum: 1e5 },
      }),
    },
    note: { type: 'string' },
  },
  ['id', 'customer', 'lines'],
);

const total = create({ validate: [ORDER], returns: { type: 'integer', minimum: 0 } }, ({ lines }) =>
  lines.reduce((sum, { cents }) => sum + cents, 0),
);

function byHand(seed) {
  const line = fc.record({ sku: fc.stringMatching(/^[A-Z]{3}-\d{4}$/), cents: fc.nat(1e5) });
  const order = fc.record(
    {
      id: fc.integer({ min: 1, max: 1e6 }),
      customer: fc.record({
        name: fc.string({ minLength: 1, maxLength: 40 }),
        tier: fc.constantFrom('basic', 'gold'),
      }),
      lines: fc.array(line, { maxLength: 10 }),
      note: fc.string(),
    },
    { requiredKeys: ORDER.required },
  );
  fc.assert(
    fc.property(order, (one) => total(one) >= 0),
    { seed, numRuns: RUNS },
  );
}

const contenders = { 'by hand': byHand, check: (seed) => check(total, { seed, runs: RUNS }) };

const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];

async function main() {
  const times = { 'by hand': [], check: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = process.cpuUsage();
      await run(round);
      const { user, system } = process.cpuUsage(start);
      times[name].push((user + system) / 1000);
    }
  }
  const rows = Object.entries(times).map(([name, all]) => ({
    property: name,
    'first, ms': Math.round(all[0]),
    'median, ms': Number(median(all).toFixed(1)),
    '÷ by hand': Number((median(all) / median(times['by hand'])).toFixed(2)),
  }));
  console.log(`CPU time of ${RUNS} runs on a nested object. The target is ${TARGET} times.`);
  console.table(rows);
}

main();
