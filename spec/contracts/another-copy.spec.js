const { promisify } = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const { create, invariant, prepare, signatureOf, union } = require('qualify');
const { loadAnotherCopy } = require('../support/another-copy');
const { calledBack, expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');

describe('a wrapper from another copy of qualify', () => {
  let other;
  before(() => {
    other = loadAnotherCopy();
    expect(other.create).not.to.equal(create);
  });

  it('is asked by a union, alone or in a union of its own', () => {
    const kind = union(
      other.create({ name: 'kind', validate: ['string'] }, (text) => 'string'),
      other.union(other.create({ validate: ['number'] }, (count) => 'number')),
      create({ validate: ['boolean'] }, (flag) => 'boolean'),
    );
    expect(['a', 1, true].map((value) => kind(value))).to.eql(['string', 'number', 'boolean']);
    const error = thrownBy(() => kind(null));
    expectFailure(error, 'NO_OVERLOAD', /^kind\(\): .*\(2\) argument 1 \(count\) must be a number/);
    expect(error.errors.map(({ keyword }) => keyword)).to.eql(['type', 'type', 'type']);
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it('gives a union its mode and its onError', async () => {
    const onError = sinon.spy();
    const member = other.create({ type: 'async', validate: ['string'], onError }, (id, done) =>
      done(),
    );
    expectFailure((await calledBack(union(member), 1))[0], 'NO_OVERLOAD');
    expect(onError.callCount).to.equal(1);
    expectFailure(
      thrownBy(() => union(member, create({}, String))),
      'DEFINITION',
      /share one type/,
    );
  });

  it('has its signature read, and is prepared', () => {
    const wrapper = other.create({ validate: ['string'] }, function greet(name) {});
    expect(signatureOf(wrapper)).to.eql(other.signatureOf(wrapper)).and.include({ name: 'greet' });
    expect(signatureOf(other.union(wrapper)).overloads).to.eql([signatureOf(wrapper)]);
    const broken = other.union(other.create({ validate: [{ $ref: '#/none' }] }, String));
    expect(thrownBy(() => prepare(broken)))
      .to.include({ code: 'ERR_QUALIFY_DEFINITION' })
      .and.property('message')
      .to.include('#/none');
  });

  it("keeps its mode and its parameters' names when it is wrapped again", async () => {
    const load = create(
      { validate: ['string'] },
      other.create({}, async function load(address) {}),
    );
    expectFailure(await rejectionOf(load(1)), 'ARGUMENT', /^load\(\): argument 1 \(address\)/);
  });

  it('has an invariant checked before its callback', async () => {
    class Stock {
      count = 0;
    }
    Stock.prototype.take = other.create({ type: 'async' }, function (done) {
      setImmediate(() => done(null, --this.count));
    });
    const stock = new (invariant(({ count }) => count >= 0)(Stock))();
    expectFailure(await rejectionOf(promisify(stock.take).call(stock)), 'INVARIANT');
  });

  it("is told from a function that has only taken a wrapper's properties", () => {
    const Checked = other.create({}, class {});
    const copy = Object.defineProperties(() => {}, Object.getOwnPropertyDescriptors(Checked));
    expect([signatureOf(copy), signatureOf(class extends Checked {})]).to.eql([
      undefined,
      undefined,
    ]);
  });
});
