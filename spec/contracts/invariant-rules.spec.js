const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { instance, invariant } = require('qualify');
const { expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths } = require('../support/paths');

class Stock {
  count = 0;
  set(count) {
    return (this.count = count);
  }
}

const isSound = ({ count }) => count >= 0;
const isSmall = ({ count }) => count < 10;
const expectBreach = (work, message) => expectFailure(thrownBy(work), 'INVARIANT', message);

onBothPaths("the rules after a method's call", () => {
  it("run once each, the parent's first", () => {
    const order = [];
    const noting = (name) => () => order.push(name);
    const stock = new (invariant(noting('child'))(invariant(noting('parent'))(Stock)))();
    order.length = 0;
    stock.set(1);
    expect(order).to.eql(['parent', 'child']);
  });

  it("are those of the instance's class, whichever class has the method", () => {
    const Sound = invariant(isSound)(Stock);
    const Small = invariant(isSmall)(Sound);
    expect(new Sound().set(10)).to.equal(10);
    expectBreach(() => new Small().set(10), /isSmall/);
    expectBreach(() => new Small().set(-1), /isSound/);
  });

  it('are each reported, a thrown error in its turn', () => {
    const onError = sinon.spy();
    const lenient = instance({ enforce: false, onError });
    const own = new RangeError();
    const throwing = ({ count }) => {
      if (count < 0) throw own;
      return true;
    };
    const Parent = lenient.invariant(isSound, 'second')(lenient.invariant(isSound, 'first')(Stock));
    const Child = invariant(throwing)(
      class extends Parent {
        clear() {
          this.count = -1;
        }
      },
    );
    expect(thrownBy(() => new Child().clear())).to.equal(own);
    expect(onError.args.map(([{ reason }]) => reason)).to.eql(['first', 'second']);
  });

  it('each follow the `disabled` of their own qualify, as it changes', () => {
    const [first, second] = [instance(), instance()];
    const Child = second.invariant(isSmall)(
      class extends first.invariant(isSound)(Stock) {
        put(count) {
          return (this.count = count);
        }
      },
    );
    const stock = new Child();
    for (const method of ['set', 'put']) {
      first.configure({ disabled: true });
      second.configure({ disabled: false });
      expect(stock[method](-1)).to.equal(-1);
      expectBreach(() => stock[method](10), /isSmall/);
      second.configure({ disabled: true });
      expect(stock[method](10)).to.equal(10);
      first.configure({ disabled: false });
      expect(stock[method](10)).to.equal(10);
      expectBreach(() => stock[method](-1), /isSound/);
    }
  });

  it('may be schemas of any kind', () => {
    const rules = [{ properties: { count: { minimum: 0 } } }, z.object({ count: z.int().min(0) })];
    for (const rule of rules) {
      const stock = new (invariant(rule)(Stock))();
      expect(stock.set(1)).to.equal(1);
      expectBreach(() => stock.set(-1), /count/);
    }
  });

  it('fail as a definition where a reference leads nowhere', () => {
    const stock = Object.create(invariant({ $ref: 'nowhere' })(Stock).prototype);
    expectFailure(
      thrownBy(() => stock.set(1)),
      'DEFINITION',
      /nowhere/,
    );
  });
});
