// Contracts as comments on parameters, in the style of Ad Idem.
const { contract, register, union } = require('qualify/annotations');

register('positive', (value) => value > 0);

const repeat = contract(function repeat(text /*@string*/, times /*@integer @positive*/ = 2) {
  return text.repeat(times);
});

const sizeOf = union(
  function sizeOf(list /*@array|string*/) {
    return list.length;
  },
  (table /*@hash*/) => Object.keys(table).length,
);

// The explicit form needs no comments, so a minifier cannot remove it.
const first = contract(['list', '@array', 'return', '@defined'], function first(list) {
  return list[0];
});

console.log(repeat('ab'));
console.log(sizeOf([1, 2, 3]), sizeOf({ a: 1 }));
console.log(first(['x']));

for (const badCall of [() => repeat(5), () => repeat('ab', 0), () => sizeOf(7), () => first([])]) {
  try {
    badCall();
  } catch (error) {
    console.log(error.message);
  }
}
