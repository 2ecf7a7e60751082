const { expect } = require('chai');
const sinon = require('sinon');
const { create, invariant } = require('qualify');
const { calledBack, expectFailure, rejectionOf, settle, thrownBy } = require('../support/outcomes');

const NEVER = new Promise(() => {});

function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

class Stock {
  count = 0;
  set(count) {
    this.count = count;
  }
  size() {
    return this.count;
  }
  async load(until, count) {
    await until;
    this.count = count ?? this.count;
  }
  async refresh(until) {
    this.count -= 100;
    await until;
    this.count += 100;
  }
}

const isSound = (stock) => stock.count >= 0;
const checked = (Class = Stock, rule = isSound) => invariant(rule, 'no debt')(Class);
const expectBreach = (work, message) => expectFailure(thrownBy(work), 'INVARIANT', message);

describe('an invariant beside unfinished methods', () => {
  it('blames each call while a reported breach lasts, and none for a later half change', () => {
    const stock = new (checked())();
    void stock.load(NEVER);
    expectBreach(() => stock.set(-1), 'Stock.set(): invariant failed: no debt');
    expectBreach(() => stock.size(), /^Stock\.size\(\):/);
    stock.set(0);
    void stock.refresh(NEVER);
    expect(stock.size()).to.equal(-100);
  });

  it('lets a breach wait for the last method, and names the one after which it was seen', async () => {
    const stock = new (checked())();
    const { open, opened } = gate();
    const [first, second] = [stock.load(null, -1), stock.refresh(opened)];
    await first;
    stock.set(-101);
    open();
    const error = expectFailure(
      await rejectionOf(second),
      'INVARIANT',
      'Stock.refresh(), first seen after Stock.load(): invariant failed: no debt',
    );
    expect(error.functionName).to.equal('refresh');
  });

  it('forgets a waiting breach once the rule holds again', async () => {
    const stock = new (checked())();
    const refreshed = stock.refresh();
    stock.size();
    await refreshed;
    expectBreach(() => stock.set(-1), /^Stock\.set\(\):/);
  });

  it('blames the newest asynchronous call at once', async () => {
    const stock = new (checked())();
    void stock.load(NEVER);
    expectFailure(await rejectionOf(stock.load(null, -1)), 'INVARIANT', /^Stock\.load\(\):/);
  });

  it('does not blame a plain method for the half change of one that it started', async () => {
    class Eager extends Stock {
      kick() {
        this.work = this.refresh();
      }
    }
    const stock = new (checked(Eager))();
    stock.kick();
    await stock.work;
    expect(stock.count).to.equal(0);
  });

  it('does not blame a helper whose promise has a second handler', async () => {
    class Cache extends Stock {
      async fill() {
        this.count--;
        const pending = settle().then(() => this.size());
        pending.catch(() => {});
        await pending;
        return ++this.count;
      }
    }
    expect(await new (checked(Cache))().fill()).to.equal(0);
  });

  it('takes a rule that throws for one that does not hold', async () => {
    const crash = new Error('in the rule');
    const stock = new (checked(Stock, (one) => isSound(one) || sinon.stub().throws(crash)()))();
    const refreshed = stock.refresh();
    expect(stock.size()).to.equal(-100);
    await refreshed;
    void stock.load(NEVER);
    expect(thrownBy(() => stock.set(-1))).to.equal(crash);
  });

  it("does not take a function or another class's method for the waiting one of that name", () => {
    const stock = new (checked())();
    void stock.load(NEVER);
    class Module {
      load() {
        stock.set(-1);
      }
    }
    expectBreach(() => new Module().load());
    expectBreach(function load() {
      stock.set(-2);
    });
  });

  it('knows a waiting method on the stack through a proxy, and in a class with no name', async () => {
    const nameless = () =>
      class extends Stock {
        async dip() {
          await null;
          this.set(-1);
          this.set(1);
        }
      };
    const stock = new (checked(nameless()))();
    for (const receiver of [stock, new Proxy(stock, {})]) await receiver.dip();
    expect(stock.count).to.equal(1);
  });

  it('reads the stack only after a breach', async () => {
    const stock = new (checked())();
    const capture = sinon.spy(Error, 'captureStackTrace');
    try {
      void stock.load(NEVER);
      stock.set(1);
      await stock.load(null, 2);
      expect(capture.callCount).to.equal(0);
      expectBreach(() => stock.set(-1));
      expect(capture.called).to.equal(true);
    } finally {
      capture.restore();
    }
  });

  it('takes 50,000 unfinished calls, and blames only the last to end', async () => {
    const stock = new (checked())();
    const calls = Array.from({ length: 50_000 }, () => stock.load(null, -1));
    const outcomes = await Promise.allSettled(calls);
    expect(outcomes.findIndex(({ status }) => status === 'rejected')).to.equal(calls.length - 1);
  });

  it("checks a stranger's call while a call by the rule is unfinished", () => {
    const stock = new (checked(Stock, (one) => one.load(NEVER) && isSound(one)))();
    expectBreach(() => stock.set(-1));
  });

  describe('that the constructor started', () => {
    class Eager extends Stock {
      constructor(count, until) {
        super();
        this.count = count;
        this.ready = this.refresh(until);
      }
    }

    it('waits for one that has the instance half changed', async () => {
      const stock = new (checked(Eager))(0);
      expect(stock.size()).to.equal(-100);
      await stock.ready;
    });

    it('refuses an instance that was broken before', () => {
      expectBreach(() => new (checked(Eager))(-1, NEVER), /^new Eager\(\):/);
    });
  });

  it('does not look in the stack for a method whose calls have ended', async () => {
    class Relay extends Stock {
      async run(work) {
        work();
      }
      hang() {
        return NEVER;
      }
    }
    const Checked = checked(Relay);
    const [relay, other] = [new Checked(), new Checked()];
    await relay.run(() => {});
    relay.hang();
    await other.run(() => expectBreach(() => relay.set(-1)));
  });

  describe('that take a callback', () => {
    class Queue extends Stock {
      flush() {
        this.count--;
        this.waiting();
        this.count++;
      }
    }
    Queue.prototype.wait = create({ type: 'async' }, function wait(done) {
      this.waiting = done;
    });

    it('blames no callback that another method calls in the middle of its work', () => {
      const queue = new (checked(Queue))();
      const callback = sinon.spy(() => queue.size());
      queue.wait(callback);
      queue.flush();
      expect([callback.args, callback.returnValues]).to.eql([[[]], [-1]]);
    });

    it('answers once where a method hands its callback on 100,000 times', async () => {
      class Poller extends Stock {}
      Poller.prototype.poll = create({ type: 'async' }, function poll(left, count, done) {
        if (left > 0) return queueMicrotask(() => this.poll(left - 1, count, done));
        return queueMicrotask(() => done(null, (this.count = count)));
      });
      const poller = new (checked(Poller))();
      const callback = sinon.spy();
      poller.poll(100_000, 1, callback);
      await settle();
      expect(callback.args).to.eql([[null, 1]]);
    });

    it("checks the callback's own calls at the end of a synchronous chain", async () => {
      class Walker extends Stock {}
      Walker.prototype.walk = create({ type: 'async' }, function walk(left, done) {
        return left > 0 ? this.walk(left - 1, done) : done(null);
      });
      const walker = new (checked(Walker))();
      const [error] = await calledBack((done) =>
        walker.walk(150, () =>
          done(
            thrownBy(() => walker.set(-1)),
            walker.set(0),
          ),
        ),
      );
      expectFailure(error, 'INVARIANT', /^Walker\.set\(\):/);
    });

    it("shows the callback's length to a body that reads it", () => {
      class Asker extends Stock {}
      Asker.prototype.ask = create({ type: 'async' }, (done) => done(null, done.length));
      expect(new (checked(Asker))().ask((error, length) => length)).to.equal(2);
    });

    it("hands on `this` and every result, whatever the callback's length", () => {
      class Teller extends Stock {}
      Teller.prototype.tell = create({ type: 'async' }, function tell(results, done) {
        return [done.length, done.apply(this, results)];
      });
      const teller = new (checked(Teller))();
      for (const length of [0, 1, 2, 3]) {
        for (const results of [[], [null, 1, 2, 3]]) {
          const done = Object.defineProperty(sinon.stub().returns(7), 'length', { value: length });
          expect(teller.tell(results, done)).to.eql([length, 7]);
          expect([done.args, done.calledOn(teller)]).to.eql([[results], true]);
        }
      }
    });

    it('counts a call as ended where its callback throws', () => {
      class Pinger extends Stock {}
      Pinger.prototype.ping = create({ type: 'async' }, (done) => done(null));
      const stock = new (checked(Pinger))();
      expect(() => stock.ping(sinon.stub().throws(new RangeError()))).to.throw(RangeError);
      stock.count = -1;
      expectBreach(() => stock.size());
    });

    it('checks a call that leaves out an optional callback when it returns', () => {
      class Taker extends Stock {}
      Taker.prototype.take = create(
        { type: 'async', validate: ['function?'], max: 1 },
        function take(done) {
          this.count--;
          done?.();
        },
      );
      expectBreach(() => new (checked(Taker))().take(), /^Taker\.take\(\):/);
    });
  });
});
