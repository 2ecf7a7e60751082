const { promisify } = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const {
  calledBack,
  escaping,
  expectFailure,
  rejectionOf,
  thrownBy,
} = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, union } = qualify;

onBothPaths('union', () => {
  function areas(options = {}, owner = qualify) {
    const answer = (value, done) => (options.type === 'async' ? done(null, value) : value);
    const member = (validate, body) => owner.create({ name: 'area', validate, ...options }, body);
    return owner.union(
      member(['number', 'number'], (width, height, done) => answer(width * height, done)),
      member([{ required: ['side'] }], (square, done) => answer(square.side ** 2, done)),
    );
  }

  it('calls the first member that accepts the call', () => {
    expect([areas()(2, 3), areas()({ side: 3 })]).to.eql([6, 9]);
  });

  it('says why each member refused', () => {
    const error = thrownBy(() => areas()({}));
    expectFailure(
      error,
      'NO_OVERLOAD',
      'area(): no overload accepts the call: (1) argument 1 (width) must be a number, received an object; (2) argument 1 (square.side) is required',
    );
    expect(error.errors.map(({ keyword }) => keyword)).to.eql(['type', 'required']);
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it("routes that by the members' mode", async () => {
    for (const type of ['promise', 'dual'])
      expectFailure(await rejectionOf(areas({ type })({})), 'NO_OVERLOAD');
    for (const type of ['async', 'dual']) {
      expectFailure((await calledBack(areas({ type }), {}))[0], 'NO_OVERLOAD');
      expect(await promisify(areas({ type }))({ side: 2 })).to.equal(4);
      expectFailure(
        thrownBy(() => areas({ type, throwSync: true })({}, String)),
        'NO_OVERLOAD',
      );
    }
    expectFailure(
      thrownBy(() => areas({ type: 'async' })(2, 3)),
      'NO_CALLBACK',
    );
  });

  it('dispatches on arity and preconditions, keeps this, and ends at a plain function', () => {
    const describe = union(
      create({ length: 0 }, () => 'nothing'),
      union(create({ pre: (number) => number > 0 }, () => 'positive')),
      function () {
        return this.otherwise;
      },
    );
    expect([describe(), describe(1), describe.call({ otherwise: 'other' }, -1)]).to.eql([
      'nothing',
      'positive',
      'other',
    ]);
  });

  it('never moves on after a body throws, a result is bad, or a check throws', () => {
    const [next, broken] = [sinon.spy(), sinon.stub().throws(new RangeError())];
    expect(union(create({}, broken), next)).to.throw(RangeError);
    expect(union(create({ pre: broken }, String), next)).to.throw(RangeError);
    expectFailure(thrownBy(union(create({ returns: 'number' }, String), next)), 'RESULT');
    expectFailure(
      thrownBy(() => union(create({ validate: [{ $ref: '#/none' }] }, String), next)(1)),
      'DEFINITION',
    );
    expect(next.called).to.equal(false);
  });

  it('never takes a promise for acceptance', async () => {
    const member = (options) =>
      create({ validate: [async () => true], ...options }, async () => 'first');
    expectFailure(await rejectionOf(union(member(), () => 'next')(1)), 'ASYNC_CHECK');
    expect(union(member({ enforce: false, onError() {} }), () => 'next')(1)).to.equal('next');
  });

  it('dispatches and refuses whatever the settings, and tells onError once', () => {
    const onError = sinon.spy();
    for (const area of [
      areas({}, qualify.instance({ disabled: true, onError })),
      areas({ enforce: false, onError }),
    ]) {
      expect(area({ side: 3 })).to.equal(9);
      expectFailure(thrownBy(area), 'NO_OVERLOAD');
    }
    expect(onError.callCount).to.equal(2);
  });

  it('constructs classes', () => {
    class Text {}
    class Other {}
    const Node = union(create({ validate: ['string'] }, Text), Other);
    expect([new Node('a').constructor, new Node(1).constructor]).to.eql([Text, Other]);
  });

  it('stands for the class that all its members wrap', () => {
    class Point {
      static origin = 0;
      isPoint() {
        return true;
      }
    }
    const Either = union(
      ...['string', 'number'].map((type) => create({ validate: [type] }, Point)),
    );
    class Pixel extends Either {}
    expect(new Either(1)).to.be.instanceOf(Either).and.instanceOf(Point);
    expect([new Pixel('a').isPoint(), Either.origin]).to.eql([true, 0]);
  });

  it('has the slots of its longest member when it is wrapped', async () => {
    const member = create({ type: 'async', max: 3 }, (path, bag, done) => done(null, path));
    const wrapper = create({ type: 'async', validate: ['string'] }, union(member));
    expect(await calledBack(wrapper, 'a')).to.eql([null, 'a']);
  });

  it('resolves under util.promisify to what its members do', async () => {
    const member = (type) => {
      const body = (value, done) => done(null, value);
      body[promisify.custom] = async (value) => ({ [type]: value });
      return create({ type: 'async', length: 2, validate: [type] }, body);
    };
    const promised = promisify(union(member('string'), member('number')));
    expect(await promised(1)).to.eql({ number: 1 });
    expectFailure(await rejectionOf(promised(true)), 'NO_OVERLOAD');
  });

  it("leaves no rejection unhandled when it asks about a dual member's last argument", async () => {
    const validate = ['string', () => Promise.reject(new Error('in the check'))];
    const either = union(create({ type: 'dual', validate }, String), () => 'next');
    const work = () => expect(either(1, String)).to.equal('next');
    expect(await escaping('unhandledRejection', work)).to.eql([]);
  });

  it('is a definition error with no member, a non-function, or mixed modes', () => {
    expectFailure(thrownBy(union), 'DEFINITION', 'union(): needs at least one function');
    expectFailure(
      thrownBy(() => union(String, 5)),
      'DEFINITION',
      /argument 2 must be a function/,
    );
    const mixed = () => union(create({}, String), create({ type: 'promise' }, String));
    expectFailure(
      thrownBy(mixed),
      'DEFINITION',
      /must share one type, received "basic" and "promise"$/,
    );
  });
});
