// Types as chained calls, in the style of Undertake.js.
const { expects, install, Types } = require('qualify/chain');

Types.add('positive', (value) => value > 0);

function area(box, scale) {
  return box.size.width * box.size.height * scale;
}

const checkedArea = expects(area, [{ size: { width: 'float', height: 'float' } }, 'positive']);
const wholeArea = checkedArea.returns('integer');

// With install(), a chain can start at any function.
const undo = install();
const shout = function shout(text) {
  return text.toUpperCase();
}.expects('string');
undo();

const box = { size: { width: 2, height: 1.5 } };

console.log(wholeArea(box, 2));
console.log(shout('hello'));

for (const badCall of [
  () => wholeArea({ size: { width: 2 } }, 2),
  () => wholeArea(box, -1),
  () => wholeArea(box, 0.5),
  () => shout(5),
]) {
  try {
    badCall();
  } catch (error) {
    console.log(error.message);
  }
}
