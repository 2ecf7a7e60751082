const qualify = require('qualify');
const { caseOf } = require('../shared/cases.cjs');
const { modeCases } = require('../shared/modes.cjs');
const { SPECIFIERS, styleCases } = require('./entries.cjs');
const { finish } = require('./finish.cjs');

function failureOfNamelessFunction() {
  try {
    qualify.create({ validate: ['string'] }, (text) => text)(1);
  } catch (error) {
    return error;
  }
}

const { message, stack } = failureOfNamelessFunction();

finish('require', [
  ...modeCases(qualify.create),
  ...styleCases(require),
  caseOf(
    "a stack shows the caller's file",
    () => /^\s+at .*require\.cjs/m.test(stack),
    'returned true',
  ),
  caseOf("a message names no file of qualify's", () => /\.js:/.test(message), 'returned false'),
  // Last, since `qualify/register` changes how all that follows is loaded.
  ...SPECIFIERS.map((specifier) =>
    caseOf(`${specifier} loads`, () => void require(specifier), 'returned undefined'),
  ),
]);
