const { expect } = require('chai');
const sinon = require('sinon');
const { create, instance, prepare } = require('qualify');
const { Scope } = require('../../lib/support/generation');
const { thrownBy } = require('../support/outcomes');
const { withoutGeneration } = require('../support/paths');

describe('generated code', () => {
  let sources;
  beforeEach(() => {
    const evaluate = sinon.spy(Scope.prototype, 'evaluate');
    sources = () => evaluate.args.map(([source]) => source);
  });
  afterEach(() => sinon.restore());

  const runsOnPlainPath = (wrapper) => /lib.call.plain/.test(wrapper(1).stack);
  const tracing = () => create({ validate: ['number'] }, () => new Error());

  it('takes over at the second call, and is written once for each number of arguments', () => {
    const wrapper = tracing();
    expect([1, 2].map(() => runsOnPlainPath(wrapper))).to.eql([true, false]);
    const written = sources().length;
    wrapper(1);
    expect(sources()).to.have.length(written);
    wrapper(1, 2);
    expect(sources()).to.have.length(written + 1);
  });

  it('forwards any call of a disabled function that only checks, until it is enabled', () => {
    const own = instance({ disabled: true });
    const wrapper = own.create({ length: 1, validate: ['number'] }, function (...values) {
      return [this, ...values];
    });
    prepare(wrapper);
    wrapper(1);
    expect(wrapper.call(own, 'a', 'b')).to.have.ordered.members([own, 'a', 'b']);
    own.configure({ disabled: false });
    expect(thrownBy(() => wrapper('a')).code).to.equal('ERR_QUALIFY_ARGUMENT');
  });

  it('is not written where generation is off', () => {
    withoutGeneration(() => {
      const wrapper = tracing();
      expect([1, 2].map(() => runsOnPlainPath(wrapper))).to.eql([true, true]);
    });
    expect(sources()).to.eql([]);
  });

  it("holds none of the user's text", () => {
    const bag = {
      default: { secret1: 'secret2' },
      properties: { secret3: { enum: ['secret4'], default: 'secret4' } },
    };
    const options = {
      type: 'async',
      name: 'secret5',
      validate: [bag],
      pre: { secret6: () => true },
      throwSync: true,
    };
    const wrapper = create(options, function secret7(secret8, done) {});
    prepare(wrapper);
    wrapper(() => {});
    thrownBy(() => wrapper({ secret3: 1 }, () => {}));
    expect(sources()).to.have.length.above(3);
    expect(sources().join()).not.to.include('secret');
  });
});
