const { expect } = require('chai');
const sinon = require('sinon');
const { obligate, ObligationError, QualifyError } = require('qualify');
const { rejectionOf, thrownBy } = require('../support/outcomes');

const hasLines = (order) => order.lines.length > 0;

describe("the root entry in obligate's place", () => {
  it('returns the input itself when the predicate holds, having asked it once', () => {
    const order = { lines: [1] };
    const predicate = sinon.spy(() => true);
    expect(obligate((value) => predicate(value), 'No lines!')(order)).to.equal(order);
    expect(predicate.args).to.eql([[order]]);
  });

  it('returns a falsy input too', () => {
    for (const input of [0, '', false, null, undefined]) {
      expect(obligate(() => true, 'Never')(input)).to.equal(input);
    }
  });

  it('throws an ObligationError with exactly the message when the predicate fails', () => {
    const error = thrownBy(() => obligate(hasLines, 'No lines!')({ lines: [] }));
    expect(error).to.be.instanceOf(ObligationError);
    expect(error).to.include({ name: 'ObligationError', message: 'No lines!' });
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it('takes a predicate from anywhere', () => {
    for (const [predicate, good, bad] of [
      [Array.isArray, [], {}],
      [Number.isInteger, 1, 0.5],
      [RegExp.prototype.test.bind(/^a/), 'a', 'b'],
      [
        function isEven(number) {
          return number % 2 === 0;
        },
        2,
        1,
      ],
    ]) {
      expect(obligate(predicate, 'Unmet')(good)).to.equal(good);
      expect(() => obligate(predicate, 'Unmet')(bad)).to.throw(ObligationError, 'Unmet');
    }
  });

  it('stands in a promise chain, which goes on or is rejected', async () => {
    const countLines = sinon.spy((order) => order.lines.length);
    const run = (order) =>
      Promise.resolve(order).then(obligate(hasLines, 'No lines!')).then(countLines);
    expect(await rejectionOf(run({ lines: [] }))).to.be.instanceOf(ObligationError);
    expect(countLines.called).to.equal(false);
    expect(await run({ lines: [1, 2] })).to.equal(2);
  });

  it('has a real error type, with or without new', () => {
    for (const error of [new ObligationError('Unmet'), ObligationError('Unmet')]) {
      for (const type of [ObligationError, QualifyError, Error]) expect(error).instanceOf(type);
      expect(error.message).to.equal('Unmet');
      expect(error.stack).to.match(/^ObligationError: Unmet\n/);
      expect(error.stack.split('\n')[1]).to.include(__filename);
    }
  });
});
