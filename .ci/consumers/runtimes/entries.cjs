const { exports: entries } = require('qualify/package.json');
const { caseOf } = require('../shared/cases.cjs');

/** What a program writes to load each entry. */
const SPECIFIERS = Object.keys(entries)
  .filter((entry) => entry !== './package.json')
  .map((entry) => `qualify${entry.slice(1)}`);

const double = (number) => number * 2;

const WRAP_BY_STYLE = {
  annotations: ({ contract }) => contract(['number', '@number'], double),
  attach(attach) {
    const holder = { double };
    attach(holder, 'double').pre({ type: 'array', items: [{ type: 'number' }] });
    return holder.double;
  },
  chain: ({ expects }) => expects(double, ['number']),
  legacy: ({ create }) => create({ validate: [{ type: 'number' }] }, double),
  pipe: ({ inSchema }) => inSchema([{ type: 'number' }])(double),
  statements: (Contract) => (number) => {
    Contract.expectNumber(number);
    return double(number);
  },
};

const STYLES = Object.keys(WRAP_BY_STYLE).map((style) => `qualify/${style}`);

function refuses(wrapper, QualifyError) {
  try {
    wrapper('2');
    return false;
  } catch (error) {
    return error instanceof QualifyError;
  }
}

/** A passing and a failing call through each style. `entryOf` gives the entry for a specifier. */
function styleCases(entryOf) {
  const { QualifyError } = entryOf('qualify');
  return Object.entries(WRAP_BY_STYLE).flatMap(([style, wrap]) => {
    const wrapper = wrap(entryOf(`qualify/${style}`));
    const refusesText = () => refuses(wrapper, QualifyError);
    return [
      caseOf(`qualify/${style} passes a good call`, () => wrapper(2), 'returned 4'),
      caseOf(`qualify/${style} throws the root's error class`, refusesText, 'returned true'),
    ];
  });
}

module.exports = { SPECIFIERS, STYLES, styleCases };
