// Checks as steps that a function passes through, in the style of json-schema-function-signatures.
const { FunctionSignatures, inSchema, outSchema } = require('qualify/pipe');

function discount(price, percent) {
  return price - (price * percent) / 100;
}

const steps = [
  inSchema([{ type: 'number' }, { type: 'integer', minimum: 0 }]),
  outSchema({ type: 'number', minimum: 0 }),
];
const checked = steps.reduce((wrapped, step) => step(wrapped), discount);

console.log(checked(80, 25));

for (const percent of ['25', 150]) {
  try {
    checked(80, percent);
  } catch (error) {
    console.log(error.message);
  }
}

// With onError, a failure is logged and the call goes on.
const signatures = new FunctionSignatures({
  onError: (error) => console.log(`logged: ${error.message}`),
});
const watched = signatures.outSchema({ type: 'integer' })(discount);

console.log(watched(10, 25));
signatures.disabled = true;
console.log(watched(10, 25));
