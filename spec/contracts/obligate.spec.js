const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { instance, obligate, ObligationError, QualifyError } = require('qualify');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');

describe('obligate', () => {
  it('returns its input itself, never an output', () => {
    const order = { id: 1 };
    expect(obligate({ required: ['id'] })(order)).to.equal(order);
    expect(obligate(z.coerce.number())('1')).to.equal('1');
  });

  it('throws an ObligationError from the line that called it', () => {
    const error = thrownBy(() => obligate('string')(1));
    expectFailure(error, 'OBLIGATION', 'obligate(): the value must be a string, received a number');
    expect(error).to.be.instanceOf(ObligationError).and.instanceOf(QualifyError);
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it('has exactly the given message, and still the errors', () => {
    const error = thrownBy(obligate({ type: 'string' }, 'no\nname'));
    expect([error.message, error.errors.length]).to.eql(['no\nname', 1]);
  });

  it('returns a promise for an asynchronous check', async () => {
    const positive = obligate(async (number) => number > 0);
    expect(await positive(1)).to.equal(1);
    expectFailure(await rejectionOf(positive(-1)), 'OBLIGATION');
    expect(await obligate({ items: async () => true })([1])).to.eql([1]);
  });

  it('lets nothing pass, whatever the settings, and tells onError', () => {
    const onError = sinon.spy();
    const error = thrownBy(() =>
      instance({ disabled: true, enforce: false, onError }).obligate('string')(1),
    );
    expect(onError.args).to.eql([[error]]);
  });

  it('is a definition error with a bad schema', () => {
    expectFailure(
      thrownBy(() => obligate('strin')),
      'DEFINITION',
      /did you mean "string"/,
    );
  });

  it('has an error class that works with or without new, and can be extended', () => {
    class Own extends ObligationError {}
    for (const error of [ObligationError('text'), new ObligationError('text'), new Own('text')]) {
      expect(error)
        .to.be.instanceOf(ObligationError)
        .and.include({ name: 'ObligationError', blame: 'caller' });
      expectFailure(error, 'OBLIGATION', 'text');
    }
    expect(new Own()).to.be.instanceOf(Own);
  });
});
