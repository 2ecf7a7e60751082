const vm = require('node:vm');
const { expect } = require('chai');
const sinon = require('sinon');
const { create, instance, signatureOf } = require('qualify');
const { expects } = require('qualify/chain');
const legacy = require('qualify/legacy');
const snapshot = require('../interface.snapshot.json');
const { expectFailure, thrownBy } = require('../support/outcomes');

function polluted(members, work) {
  Object.assign(Object.prototype, members);
  try {
    return work();
  } finally {
    for (const key of Object.keys(members)) delete Object.prototype[key];
  }
}

describe('a member of Object.prototype', () => {
  const greet = (name) => name;

  it('is no option of create', () => {
    const expected = signatureOf(create({}, greet));
    for (const option of snapshot['options of create']) {
      for (const value of [true, 'string']) {
        const wrapper = polluted({ [option]: value }, () => create({}, greet));
        expect([signatureOf(wrapper), wrapper(1)], option).to.eql([expected, 1]);
      }
    }
  });

  it('switches off no check', () => {
    const onError = sinon.spy();
    const wrappers = polluted({ disabled: true, enforce: false, onError }, () => [
      create({ validate: ['string'] }, greet),
      instance().create({ validate: ['string'] }, greet),
      expects(greet, ['string']),
    ]);
    for (const wrapper of wrappers) {
      const error = polluted({ disabled: true }, () => thrownBy(() => wrapper(1)));
      expectFailure(error, 'ARGUMENT');
    }
    expect(onError.called).to.equal(false);
  });

  it('resets no setting', () => {
    const own = instance({ disabled: true });
    polluted({ disabled: false }, () => own.configure({}));
    expect(own.create({ min: 1 }, greet)()).to.equal(undefined);
  });

  it("is no option where it is another realm's, or in qualify/legacy", () => {
    const options = vm.runInNewContext('Object.prototype.disabled = true; ({ min: 1 })');
    expectFailure(thrownBy(create(options, greet)), 'ARITY');
    expect(polluted({ min: 2, type: 'async' }, () => legacy.create({}, greet))(1)).to.equal(1);
  });

  it('hides no option that is inherited from an object of options', () => {
    const options = Object.create({ min: 1 });
    expectFailure(thrownBy(polluted({ min: 0 }, () => create(options, greet))), 'ARITY');
  });
});

describe('a generator function as a condition', () => {
  it('is a definition error, since its result would always pass', () => {
    for (const holds of [function* () {}, async function* () {}]) {
      for (const options of [{ pre: holds }, { post: { sorted: holds } }, { old: holds }]) {
        expectFailure(
          thrownBy(() => create(options, String)),
          'DEFINITION',
          /is a generator function/,
        );
      }
    }
  });
});
