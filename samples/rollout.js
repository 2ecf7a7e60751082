// Putting a contract on a live function: count its failures first, and enforce it later.
const qualify = require('qualify');

const failures = {};
const contracts = qualify.instance({
  enforce: false,
  onError: ({ code }) => (failures[code] = (failures[code] ?? 0) + 1),
});

const addTax = contracts.create(
  { validate: ['number'], returns: 'number' },
  function addTax(price) {
    return price * 1.25;
  },
);

console.log(
  'results:',
  [8, '8', undefined].map((price) => addTax(price)),
);
console.log('failures:', failures);

contracts.configure({ enforce: true });
try {
  addTax('8');
} catch (error) {
  console.log(error.message);
}
