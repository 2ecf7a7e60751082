// A call that leaves the generated path half way must end as if it had never been there.
const { expect } = require('chai');
const sinon = require('sinon');
const yup = require('yup');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, optional, union } = qualify;
const isPositive = () => sinon.spy((value) => value > 0);
const listing = (...values) => values;

onBothPaths("the user's checks under 'match'", () => {
  const matching = (validate, options) =>
    create({ defaults: 'match', validate, ...options }, listing);

  it('run once for each argument and slot where nothing fits', () => {
    const check = isPositive();
    const wrapper = matching([optional(check), 'string?']);
    check.resetHistory();
    expectFailure(
      thrownBy(() => wrapper(-1)),
      'ARGUMENT',
    );
    expect(check.args).to.eql([[-1], [-1]]);
  });

  it('run no more often where a later check fails', () => {
    const check = isPositive();
    const wrapper = matching([optional(check), 'string?'], { pre: () => false });
    check.resetHistory();
    expectFailure(
      thrownBy(() => wrapper('a')),
      'PRECONDITION',
    );
    expect(check.args).to.eql([['a']]);
  });

  it('see no argument that is missing', () => {
    const check = isPositive();
    const wrapper = matching([optional(check), 'string?'], { nullAsMissing: true });
    expect(wrapper(null, 'a')).to.eql([undefined, 'a']);
    check.resetHistory();
    expect([wrapper(undefined, 'a'), wrapper(null, 'a')]).to.eql(Array(2).fill([undefined, 'a']));
    expect(check.called).to.equal(false);
  });

  it('are not asked whether a missing argument fits, where they would see it', () => {
    const validate = sinon.spy((value) =>
      value === null ? { issues: [{ message: 'no' }] } : { value },
    );
    const schema = { '~standard': { version: 1, vendor: 'spec', validate } };
    const wrapper = matching([schema, 'string?'], { nullAsMissing: true });
    wrapper(null, 'a');
    for (const missing of [undefined, null]) {
      validate.resetHistory();
      wrapper(missing, 'a');
      expect(validate.args).to.eql([[undefined]]);
    }
  });

  it('end the search where one returns a promise, even if the call could wait', async () => {
    const check = sinon.spy(async () => true);
    const wrapper = matching([optional(check), 'string?'], { type: 'promise' });
    expectFailure(await rejectionOf(wrapper('a')), 'ASYNC_CHECK');
    expect(check.callCount).to.equal(1);
  });

  it('let no undefined pass for an argument of rest', () => {
    const wrapper = matching(['number?', 'string?'], { rest: 'string' });
    expect(wrapper('a', 'b')).to.eql([undefined, 'a', 'b']);
    expectFailure(
      thrownBy(() => wrapper('a', undefined)),
      'ARGUMENT',
    );
  });
});

onBothPaths('a result', () => {
  it('is shown once to a check that must be told whether it may wait', async () => {
    for (const [type, answer] of [
      ['basic', true],
      ['promise', Promise.resolve(true)],
    ]) {
      const test = sinon.fake.returns(answer);
      const wrapper = create({ type, returns: yup.number().test(test) }, () => 1);
      test.resetHistory();
      expect([await wrapper(), test.callCount]).to.eql([1, 1]);
    }
  });

  it('may be an instance with a then, under new', () => {
    class Query {
      then() {}
    }
    const passing = create({ post: () => true }, Query);
    expect(new passing()).to.be.instanceOf(Query);
    const failing = create({ post: () => false }, Query);
    expectFailure(
      thrownBy(() => new failing()),
      'POSTCONDITION',
    );
  });

  it("fails at the line that called a member's union", () => {
    const either = union(create({ returns: 'string' }, () => 1));
    const calling = () => void either();
    expect(thrownBy(calling).stack.split('\n')[1]).to.include('calling');
  });
});

onBothPaths('new', () => {
  it('names a body that is no constructor', () => {
    const Arrow = create({}, (left) => left);
    expect(() => new Arrow()).to.throw(TypeError, '(left) => left is not a constructor');
  });
});

onBothPaths('a union under new', () => {
  it('constructs a member that is no wrapper, or that only the plain path can ask', () => {
    class Text {}
    class Other {}
    const made = { type: 'number', makeDefault: () => 1 };
    for (const other of [Other, create({ validate: [made] }, Other)]) {
      const Either = union(create({ validate: ['string'] }, Text), other);
      expect([new Either('a'), new Either(1)].map((one) => one.constructor)).to.eql([Text, Other]);
    }
  });
});
