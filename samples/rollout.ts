// Putting a contract on a live function: count its failures first, and enforce it later.
import { instance } from 'qualify';

const failures: Record<string, number> = {};
const contracts = instance({
  enforce: false,
  onError: ({ code }) => (failures[code] = (failures[code] ?? 0) + 1),
});

const addTax = contracts.create(
  { validate: ['number'], returns: 'number' },
  function addTax(price) {
    return price * 1.25;
  },
);

// Values from outside the program have no types that the compiler could check.
const prices: number[] = JSON.parse('[8, "8", "eight"]');
console.log(
  'results:',
  prices.map((price) => addTax(price)),
);
console.log('failures:', failures);

contracts.configure({ enforce: true });
try {
  addTax(prices[1]);
} catch (error) {
  console.log((error as Error).message);
}
