const { promisify } = require('node:util');
const { expect } = require('chai');
const sinon = require('sinon');
const qualify = require('qualify');
const {
  calledBack,
  expectFailure,
  rejectionOf,
  settle,
  thrownBy,
  warningsOf,
} = require('../support/outcomes');
const { onBothPaths } = require('../support/paths');

const { create, invariant } = qualify;

class Account {
  static bank = 'first';
  #balance = 0;
  constructor(balance) {
    this.add(-1);
    this.add(balance + 1);
  }
  get balance() {
    return this.#balance;
  }
  set balance(balance) {
    this.#balance = balance;
  }
  total() {
    return this.#balance;
  }
  add(amount) {
    return (this.#balance += amount);
  }
  dip() {
    this.add(-100);
    return this.add(100);
  }
  async dipSlowly(amount, pause = null) {
    await null;
    this.add(-100);
    await this.addLater(0);
    this.add(100);
    await pause;
    return this.add(amount);
  }
  async addLater(amount) {
    return this.add(await amount);
  }
  fail(amount) {
    this.add(amount);
    throw new RangeError('own');
  }
  async failLater(amount) {
    this.fail(await amount);
  }
}

const isSolvent = (account) => account.total() >= 0;
const Solvent = invariant(isSolvent, 'the balance never goes negative')(Account);

onBothPaths('invariant', () => {
  it('is checked when construction ends, not while it runs', () => {
    expect(new Solvent(0)).to.be.instanceOf(Account).and.include({ balance: 0 });
    const error = thrownBy(() => new Solvent(-1));
    expectFailure(
      error,
      'INVARIANT',
      'new Account(): invariant failed: the balance never goes negative',
    );
    expect(error.blame).to.equal('function');
    expect(error.stack.split('\n')[1]).to.include(__filename);
  });

  it('is checked after each outermost method and setter', () => {
    expect(new Solvent(5).dip()).to.equal(5);
    expectFailure(
      thrownBy(() => new Solvent(5).add(-6)),
      'INVARIANT',
      /^Account\.add\(\)/,
    );
    expectFailure(
      thrownBy(() => (new Solvent(5).balance = -1)),
      'INVARIANT',
      /^Account\.balance\(\)/,
    );
  });

  it('takes any schema', () => {
    const Checked = invariant({ properties: { balance: { minimum: 0 } } })(Account);
    const error = thrownBy(() => new Checked(-1));
    expectFailure(
      error,
      'INVARIANT',
      /^new Account\(\): invariant failed: this \(balance\) must be at least 0/,
    );
    expect(error.errors[0].path).to.eql(['balance']);
  });

  it('waits for a promise to settle, and for the calls made on the way', async () => {
    expect(await new Solvent(5).dipSlowly(1)).to.equal(6);
    expectFailure(
      await rejectionOf(new Solvent(5).dipSlowly(-6)),
      'INVARIANT',
      /^Account\.dipSlowly/,
    );
  });

  it("still checks a stranger's call while a method is waiting", async () => {
    const account = new Solvent(5);
    void account.dipSlowly(0, new Promise(() => {}));
    await settle();
    expectFailure(
      thrownBy(() => account.add(-6)),
      'INVARIANT',
    );
  });

  it('reaches the callback of a wrapped method', async () => {
    class Remote extends Account {}
    Remote.prototype.send = create({ type: 'async' }, function send(amount, done) {
      setImmediate(() => done(null, Account.prototype.add.call(this, -amount)));
    });
    const account = new (invariant(isSolvent)(Remote))(5);
    expect(await calledBack(account.send.bind(account), 1)).to.eql([null, 4]);
    expectFailure((await calledBack(account.send.bind(account), 9))[0], 'INVARIANT');
    expect(qualify.signatureOf(account.send).type).to.equal('async');
  });

  it('waits for an inner method whose promise a plain method hands on', async () => {
    class Relay extends Account {
      relay(amount) {
        return this.dipSlowly(amount);
      }
    }
    const Checked = invariant(isSolvent)(Relay);
    expect(await new Checked(5).relay(1)).to.equal(6);
    expectFailure(await rejectionOf(new Checked(5).relay(-6)), 'INVARIANT', /^Relay\.relay/);
  });

  it('knows a waiting method under a wrapper, with no name, and through many helpers', async () => {
    const through = (depth, work) => (depth === 0 ? work() : through(depth - 1, work));
    class Slow extends Account {
      async deep() {
        await null;
        through(30, () => this.add(-100));
        return this.add(100);
      }
    }
    Slow.prototype.renamed = create({ name: 'other' }, Slow.prototype.deep);
    Slow.prototype.nameless = create({}, async function () {
      await null;
      this.add(-100);
      return this.add(100);
    });
    const account = new (invariant(isSolvent)(Slow))(5);
    for (const key of ['deep', 'renamed', 'nameless']) expect(await account[key]()).to.equal(5);
  });

  it('checks an inner method that outlives the method that started it', async () => {
    class Starter extends Account {
      start() {
        this.work = this.addLater(-6);
      }
    }
    const account = new (invariant(isSolvent)(Starter))(5);
    account.start();
    expectFailure(await rejectionOf(account.work), 'INVARIANT', /^Starter\.addLater/);
  });

  it('is not set off again by an async method that the rule calls', async () => {
    let runs = 0;
    const rule = (account) => ++runs > 5 || account.addLater(0) !== undefined;
    new (invariant(rule)(Account))(0);
    await settle();
    expect(runs).to.equal(1);
  });

  it('checks the calls of a callback that is called synchronously', () => {
    class Remote extends Account {}
    Remote.prototype.ping = create({ type: 'async' }, (done) => done(null));
    const account = new (invariant(isSolvent)(Remote))(5);
    let error;
    account.ping(() => (error = thrownBy(() => account.add(-6))));
    expectFailure(error, 'INVARIANT', /^Remote\.add/);
  });

  it('reaches the callback of a union, and one before a forwarded undefined', async () => {
    class Remote extends Account {}
    Remote.prototype.send = qualify.union(
      create({ type: 'async' }, function send(done) {
        setImmediate(() => done(null, Account.prototype.add.call(this, -9)));
      }),
    );
    Remote.prototype.pay = create({ type: 'dual' }, function pay() {
      return this.addLater(-9);
    });
    const Checked = invariant(isSolvent)(Remote);
    expectFailure((await calledBack((done) => new Checked(5).send(done)))[0], 'INVARIANT');
    const [error] = await calledBack((done) => new Checked(5).pay(done, undefined));
    expectFailure(error, 'INVARIANT', /^Remote\.pay/);
  });

  it('refuses a frozen prototype, whose methods it cannot check', () => {
    const Checked = invariant(isSolvent)(Account);
    Object.freeze(Checked.prototype);
    for (const balance of [1, 2]) {
      expectFailure(
        thrownBy(() => new Checked(balance)),
        'DEFINITION',
        /"balance", which is frozen/,
      );
    }
  });

  it("guards a method's own promise form", async () => {
    class Remote extends Account {
      send() {}
    }
    Remote.prototype.send[promisify.custom] = Account.prototype.addLater;
    const account = new (invariant(isSolvent)(Remote))(5);
    expectFailure(await rejectionOf(promisify(account.send).call(account, -6)), 'INVARIANT');
  });

  it("keeps a method's own error, and reports the broken rule beside it", async () => {
    const onError = sinon.spy();
    const Counted = qualify.instance({ onError }).invariant(isSolvent)(Account);
    expect(() => new Counted(0).fail(-1)).to.throw(RangeError);
    expect(await rejectionOf(new Counted(0).failLater(-1))).to.be.instanceOf(RangeError);
    expect(onError.args.map(([{ functionName }]) => functionName)).to.eql(['fail', 'failLater']);
    const Quiet = invariant(isSolvent)(Account);
    const warnings = await warningsOf(() =>
      [1, 2].map(() => thrownBy(() => new Quiet(0).fail(-1))),
    );
    expect(warnings.map(({ code }) => code)).to.eql(['ERR_QUALIFY_INVARIANT']);
  });

  it('routes what the rule throws as it is, unless the method has failed', async () => {
    const crash = new Error('in the rule');
    const Fragile = invariant((account) => isSolvent(account) || sinon.stub().throws(crash)())(
      Account,
    );
    expect(thrownBy(() => new Fragile(0).add(-1))).to.equal(crash);
    expect(
      await warningsOf(() => expect(() => new Fragile(0).fail(-1)).to.throw(RangeError)),
    ).to.eql([crash]);
  });

  it('holds for a subclass, with or without a rule of its own', () => {
    class Savings extends Solvent {
      #rate = 2;
      charge() {
        this.add(-100);
        this.add(100 - this.#rate);
      }
      [Symbol.for('empty')]() {
        this.add(-100);
      }
    }
    const Capped = invariant((account) => account.balance < 10)(Savings);
    expect(new Savings(2).charge()).to.equal(undefined);
    expectFailure(
      thrownBy(() => new Savings(1).charge()),
      'INVARIANT',
      /negative$/,
    );
    expectFailure(
      thrownBy(() => new Savings(1)[Symbol.for('empty')]()),
      'INVARIANT',
      /\[empty\]/,
    );
    expectFailure(
      thrownBy(() => new Capped(1).charge()),
      'INVARIANT',
      /negative$/,
    );
    expectFailure(
      thrownBy(() => new Capped(1).add(9)),
      'INVARIANT',
      /must satisfy/,
    );
    expect(new Solvent(1).add(9)).to.equal(10);
  });

  it('waits for the constructor of a subclass that has a rule', () => {
    class Granted extends Solvent {
      constructor() {
        super(-5);
        this.add(5);
      }
    }
    expect(new (invariant(() => true)(Granted))().balance).to.equal(0);
  });

  it('leaves the given class as it was, and keeps its name and statics', () => {
    expect(new Account(-1).add(-1)).to.equal(-2);
    expect([Solvent.name, Solvent.length, Solvent.bank, new Solvent(1).add.name]).to.eql([
      'Account',
      1,
      'first',
      'add',
    ]);
  });

  it('works with a wrapped constructor, in either order', () => {
    const wrap = create({ validate: ['integer'] });
    for (const Both of [wrap(Solvent), invariant(isSolvent)(wrap(Account))]) {
      expect(qualify.signatureOf(Both).parameters[0].name).to.equal('balance');
      expectFailure(
        thrownBy(() => new Both(0.5)),
        'ARGUMENT',
      );
      expectFailure(
        thrownBy(() => new Both(0).add(-1)),
        'INVARIANT',
      );
    }
  });

  it('follows the live settings', async () => {
    const own = qualify.instance({ disabled: true });
    const account = new (own.invariant(isSolvent)(Account))(-1);
    expect(account.add(-1)).to.equal(-2);
    own.configure({ disabled: false, enforce: false });
    expect(await warningsOf(() => [account.add(-1), account.add(-1)])).to.have.length(1);
    own.configure({ enforce: true });
    expectFailure(
      thrownBy(() => account.add(0)),
      'INVARIANT',
    );
  });

  it('never takes a promise for a pass', () => {
    expectFailure(
      thrownBy(() => new (invariant(async () => true)(Account))(0)),
      'ASYNC_CHECK',
    );
  });

  it('is a definition error on a generator function', () => {
    expectFailure(
      thrownBy(() => invariant(isSolvent)(function* () {})),
      'DEFINITION',
    );
  });

  it('is a definition error with a bad schema, message or class', () => {
    expectFailure(
      thrownBy(() => invariant({ typ: 1 })),
      'DEFINITION',
      /^invariant\(\): schema /,
    );
    expectFailure(
      thrownBy(() => invariant(isSolvent, 5)),
      'DEFINITION',
      /message must be a string/,
    );
    expectFailure(
      thrownBy(() => invariant(isSolvent)(() => {})),
      'DEFINITION',
      /must be applied to a class/,
    );
    expectFailure(
      thrownBy(() => new (invariant({ $ref: '#/none' })(Account))(0)),
      'DEFINITION',
    );
  });
});
