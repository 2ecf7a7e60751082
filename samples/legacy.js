// A program written for qualify 0.0.5, with only its import changed.
const qualify = require('qualify/legacy');

const list = qualify.create(
  { type: 'async', defaults: 'right', max: 2, validate: [{ type: 'string' }] },
  function (folder, callback) {
    callback(undefined, `listed ${folder || 'the current folder'}`);
  },
);

// A failure arrives at once, as a string that ends with a stack.
function print(failure, result) {
  console.log(failure ? failure.split('\n')[0] : result);
}

list('docs', print);
list(print);
list(5, print);
list('docs', 'lib', print);

try {
  list('docs');
} catch (error) {
  console.log(error.message);
}

console.log(qualify.validate(1, { type: 'number', minimum: 2 }).errors[0].message);
