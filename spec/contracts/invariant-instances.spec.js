require('reflect-metadata');
const { expect } = require('chai');
const sinon = require('sinon');
const { invariant } = require('qualify');
const { compileCounter } = require('../support/decorators');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');
const { onBothPaths } = require('../support/paths');

const isSound = (stock) => stock.count >= 0;
const expectBreach = (work) => expectFailure(thrownBy(work), 'INVARIANT');

/** Fresh classes, since a first instance changes their prototypes. */
function classes(construct = () => {}) {
  class Stock {
    count = 0;
    constructor() {
      return construct(this);
    }
    add(amount) {
      return (this.count += amount);
    }
    dip() {
      this.add(-1);
      return this.add(1);
    }
    set level(count) {
      this.count = count;
    }
  }
  return { Stock, Checked: invariant(isSound)(Stock) };
}

onBothPaths('an instance under an invariant', () => {
  it('is checked through a proxy, whose get trap sees no key of ours', () => {
    const keys = new Set();
    const get = (target, key) => (keys.add(key), target[key]);
    const stock = new Proxy(new (classes().Checked)(), { get });
    expect(stock.dip()).to.equal(0);
    expectBreach(() => stock.add(-1));
    expect([...keys]).to.have.members(['dip', 'add', 'count']);
  });

  it('is one with its proxy, so a bound method is an inner call there too', () => {
    const bind = (stock) => void (stock.add = stock.add.bind(stock));
    const proxied = (stock) => new Proxy(bind(stock) ?? stock, {});
    const stocks = [new Proxy(new (classes(bind).Checked)(), {}), new (classes(proxied).Checked)()];
    for (const stock of stocks) {
      expect(stock.dip()).to.equal(0);
      expectBreach(() => stock.add(-1));
    }
  });

  it('is checked where Object.create made it, before any constructor has run', () => {
    const stock = Object.assign(Object.create(classes().Checked.prototype), { count: 0 });
    expect(stock.dip()).to.equal(0);
    expectBreach(() => stock.add(-1));
  });

  it('is checked apart from its copies and from what inherits from it', () => {
    const { Checked } = classes();
    const stock = new Checked();
    const copy = Object.create(Checked.prototype, Object.getOwnPropertyDescriptors(stock));
    for (const other of [copy, Object.create(stock)]) expectBreach(() => other.add(-1));
    expect(stock.add(0)).to.equal(0);
  });

  it('may be frozen by its constructor', () => {
    class Range {
      list = [];
      constructor() {
        Object.freeze(this);
      }
      push() {
        this.list.push(1);
      }
    }
    const Empty = invariant(({ list }) => list.length === 0)(Range);
    for (const range of [new Empty(), new Proxy(new Empty(), {})]) expectBreach(() => range.push());
  });

  it('is checked at its construction for a class that does not extend its own', () => {
    const { Checked } = classes((stock) => void stock.count--);
    expectBreach(() => Reflect.construct(Checked, [], class Other {}));
  });

  it('has one watch where its constructor hands it out again', () => {
    let only;
    const { Checked } = classes((stock) => (only ??= stock));
    const stocks = [new Checked(), new Checked()];
    expect(stocks.map((stock) => stock.dip())).to.eql([0, 0]);
    expectBreach(() => only.add(-1));
  });

  it('is checked by a method bound in the constructor, from the first instance on', () => {
    const { Checked } = classes((stock) => void (stock.take = stock.add.bind(stock, -1)));
    for (const { take } of [new Checked(), new Checked()]) expectBreach(take);
  });

  it('is not checked where the constructor of its part calls it', () => {
    const Part = invariant(true)(
      class {
        constructor(whole) {
          whole.add(-1);
        }
      },
    );
    const { Checked } = classes((stock) => {
      new Part(stock);
      stock.add(0);
      stock.add(1);
    });
    expectBreach(() => new Checked().add(-1));
  });

  it('is checked after another constructor has thrown', () => {
    const { Checked } = classes(sinon.stub().throws(new RangeError()));
    expect(() => new Checked()).to.throw(RangeError);
    expectBreach(() => Object.create(Checked.prototype).add(1));
  });

  it('is the only receiver that is checked', () => {
    const { Checked } = classes();
    class Special extends Checked {}
    Special.prototype.level = -1;
    expect(Checked.prototype.add.call({ count: 0 }, -1)).to.equal(-1);
    expect(() => Checked.prototype.add.call(undefined, 1)).to.throw(/count/);
  });

  it('looks like an instance of the class that was given', () => {
    const { Checked } = classes();
    expect([Object.getOwnPropertyNames(new Checked()), { ...new Checked() }]).to.eql([
      ['count'],
      { count: 0 },
    ]);
  });
});

onBothPaths('a spy or a stub under an invariant', () => {
  afterEach(() => sinon.restore());

  it('leaves no method unchecked, on the class or on a subclass', () => {
    const { Checked } = classes();
    class Special extends Checked {
      take() {
        this.count--;
      }
    }
    const spies = [sinon.spy(Checked.prototype, 'add'), sinon.spy(Special.prototype, 'take')];
    expectBreach(() => new Special().add(-1));
    expectBreach(() => new Special().take());
    sinon.restore();
    expectBreach(() => new Special().add(-1));
    expectBreach(() => new Special().take());
    delete Checked.prototype.add;
    expectBreach(() => new Special().add(-1));
    expect(spies.map(({ callCount }) => callCount)).to.eql([1, 1]);
  });

  it('acts on the class that was given only while it is in place', () => {
    const { Stock, Checked } = classes();
    sinon.stub(Stock.prototype, 'add').returns('first');
    const stock = new Checked();
    expect(stock.add(1)).to.equal('first');
    sinon.restore();
    expect([stock.add(1), new Checked().add(1)]).to.eql([1, 1]);
    sinon.stub(Stock.prototype, 'add').returns('second');
    expect(stock.add(1)).to.equal('second');
  });

  it('leaves a setter as it was', () => {
    const { Stock, Checked } = classes();
    sinon.stub(Stock.prototype, 'level').set(() => {});
    new Checked().level = -1;
    sinon.restore();
    expectBreach(() => (new Checked().level = -1));
  });
});

describe('a class with an invariant', () => {
  it("shows each method's source, and keeps each guard from the start", () => {
    const { Stock, Checked } = classes();
    const { add } = Checked.prototype;
    expect(new Checked().add).to.equal(add);
    expect(String(add)).to.equal(String(Stock.prototype.add));
  });

  it("offers the extra members of a method's promise, and still checks the call", async () => {
    class Task extends Promise {
      #status = 'running';
      status() {
        return this.#status;
      }
    }
    class Worker {
      count = 0;
      run() {
        this.count--;
        return Object.assign(Task.resolve(), { child: 7 });
      }
    }
    const running = new (invariant(isSound)(Worker))().run();
    expect([running.child, running.status()]).to.eql([7, 'running']);
    expectFailure(await rejectionOf(running), 'INVARIANT');
  });

  it("has the place where it got its rule in a failure's stack", () => {
    const [Checked, here] = [invariant(isSound)(classes().Stock), new Error()];
    const [line] = /[^/\\]+:\d+:/.exec(here.stack);
    const { stack } = expectBreach(() => new Checked().add(-1));
    expect(stack.split('\n').at(-1)).to.include(line);
  });

  it('refuses a generator function as its rule', () => {
    expectFailure(
      thrownBy(() => invariant(function* () {})),
      'DEFINITION',
      /generator/,
    );
  });

  for (const experimentalDecorators of [false, true]) {
    const flavour = experimentalDecorators ? 'experimental' : 'standard';
    const mark = (target, key, descriptor) =>
      void Reflect.defineMetadata('role', 'owner', descriptor?.value ?? target);

    for (const decorators of ['@mark @invariant(true)', '@invariant(true) @mark']) {
      it(`has its metadata and static fields under the ${flavour} ${decorators}`, () => {
        const source = `${decorators} class Counter {
          static made = 0;
          constructor() { Counter.made++; }
          @mark reset() {}
        }`;
        const Counter = compileCounter(source, { experimentalDecorators }, { mark });
        expect(Object.keys(Counter)).to.eql(['made']);
        const { constructor, reset } = new Counter();
        expect(constructor).to.equal(Counter).and.include({ made: 1 });
        for (const marked of [constructor, reset]) {
          expect(Reflect.getOwnMetadata('role', marked)).to.equal('owner');
        }
      });
    }
  }
});
