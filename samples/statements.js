// Contracts as statements in the body, in the style of jsContract.
const { runInNewContext } = require('node:vm');
const Contract = require('qualify/statements');

function share(total, people) {
  Contract.expectNumber(total, 'total').expect(people > 0, 'there must be someone to pay');
  Contract.guarantees((each) => each >= 1, 'a share is at least 1');
  return total / people;
}

// Guarantees need instrumented source. A whole program gets it from `--import qualify/register`.
const checkedShare = runInNewContext(`(${Contract.instrument(String(share))})`, { Contract });

console.log(checkedShare(12, 4));

for (const [total, people] of [
  ['12', 4],
  [12, 0],
  [2, 4],
]) {
  try {
    checkedShare(total, people);
  } catch (error) {
    console.log(error.message);
  }
}
