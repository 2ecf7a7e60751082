const { expect } = require('chai');
const sinon = require('sinon');
const { warn } = require('../../lib/errors/warning');

describe('a warning', () => {
  afterEach(() => sinon.restore());

  it('goes to the console where the process refuses it', () => {
    sinon.stub(process, 'emitWarning').throws();
    const shown = sinon.stub(console, 'warn');
    [new Error('text'), 5].forEach(warn);
    expect(shown.args.map(String)).to.eql(['Error: text', '5']);
  });
});
