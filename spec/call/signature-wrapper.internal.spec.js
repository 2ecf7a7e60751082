const { expect } = require('chai');
const { create } = require('qualify');
const { contractOf } = require('../../lib/call/contract');

describe('a signature that returns its own kind', () => {
  it('adds no layer of settings for each function of its own kind', () => {
    const signature = { disabled: false };
    signature.returns = { type: 'function', signature };
    const first = create(signature, function next() {
      return () => next();
    })();
    expect(contractOf(first()()).settings).to.equal(contractOf(first).settings);
  });
});
