const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { inEachMode } = require('../support/modes');
const { escaping, expectFailure, rejectionOf, settle, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create } = qualify;

onBothPaths('yields', () => {
  let log;
  beforeEach(() => (log = []));

  function* items(...values) {
    try {
      for (const value of values) log.push(yield value);
      return 'end';
    } finally {
      log.push('closed');
    }
  }
  async function* pages(...values) {
    return yield* items(...values);
  }

  inEachMode((wrap) => {
    it('checks each item as it is pulled, and closes the source on a failure', async () => {
      const { value } = await wrap({ yields: 'number' }, items)(1, 'two', 3);
      expect([value.next(), log]).to.eql([{ value: 1, done: false }, []]);
      const error = thrownBy(() => value.next('sent'));
      expectFailure(
        error,
        'RESULT',
        'subject(): yielded item 1 must be a number, received a string',
      );
      expect([log, value.next().done]).to.eql([['sent', 'closed'], true]);
    });

    it('refuses a result that is no iterator', async () => {
      expectFailure(
        (await wrap({ yields: 'number' }, () => [1])()).error,
        'RESULT',
        /must be an iterator/,
      );
    });
  });

  it('passes return and throw through, and leaves the last value unchecked', () => {
    const wrapper = create({ yields: 'number' }, items);
    expect([...wrapper(1, 2)]).to.eql([1, 2]);
    expect(wrapper().next()).to.eql({ value: 'end', done: true });
    expect(wrapper(1).return('early')).to.eql({ value: 'early', done: true });
    expect(thrownBy(() => wrapper(1).throw('in'))).to.equal('in');
  });

  it('checks an async iterator, and awaits its checks', async () => {
    const iterator = create({ yields: async (number) => number > 0 }, pages)(1, -1, 2);
    const seen = [];
    const consume = async () => {
      for await (const item of iterator) seen.push(item);
    };
    expectFailure(await rejectionOf(consume()), 'RESULT', /yielded item 1/);
    expect([seen, log.at(-1)]).to.eql([[1], 'closed']);
  });

  it('gives no item that was pulled ahead of a failure', async () => {
    const iterator = create({ yields: 'number' }, pages)(1, 'two', 3);
    const outcomes = await Promise.allSettled([iterator.next(), iterator.next(), iterator.next()]);
    expect(outcomes.map(({ value, reason }) => reason?.code ?? value)).to.eql([
      { value: 1, done: false },
      'ERR_QUALIFY_RESULT',
      { value: undefined, done: true },
    ]);
  });

  it("passes an async source's rejection and return on", async () => {
    const wrapper = create({ yields: 'number' }, pages);
    expect(await rejectionOf(wrapper(1).throw('in'))).to.equal('in');
    expect(await wrapper(1).return('early')).to.eql({ value: 'early', done: true });
  });

  it('reports the failure, not what closing throws', () => {
    for (const close of [undefined, sinon.stub().throws()]) {
      const iterator = create({ yields: 'number' }, () => ({
        next: () => ({ value: 'a' }),
        return: close,
      }))();
      expectFailure(
        thrownBy(() => iterator.next()),
        'RESULT',
      );
    }
  });

  it("keeps the source's other members working on the source's own state", () => {
    class Counter {
      #step = 1;
      count = 0;
      get step() {
        return this.#step;
      }
      next() {
        return { value: (this.count += this.#step) };
      }
      stepBy(step) {
        this.#step = step;
      }
      reset() {
        this.count = 0;
      }
      take() {
        return this.next().value;
      }
    }
    const counter = create({ yields: 'integer' }, () => new Counter())();
    counter.next();
    counter.reset();
    counter.stepBy(5);
    expect([counter.take(), counter.count, counter.step]).to.eql([5, 5, 5]);
    expect(counter).to.be.instanceOf(Counter);
    counter.stepBy(0.5);
    expectFailure(
      thrownBy(() => counter.take()),
      'RESULT',
    );
  });

  describe('the stand-in for a source', () => {
    const wrap = (source) => create({ yields: 'number' }, () => source)();

    it("has the source's members, later ones too, and no others", () => {
      const source = { next: () => ({ value: 1 }) };
      const guarded = wrap(source);
      source.late = 1;
      guarded.given = 2;
      expect([guarded.late, source.given, guarded.return]).to.eql([1, 2, undefined]);
      const keys = ['next', 'late', 'return', Symbol.iterator];
      expect(keys.map((key) => key in guarded)).to.eql([true, true, false, false]);
      expect([Object.keys(guarded), guarded.constructor]).to.eql([[], Object]);
    });

    it('has methods that need no `this`, and that can be replaced without a change to the source', () => {
      const source = { next: sinon.stub().returns({ value: 'a' }) };
      const [guarded, original] = [wrap(source), source.next];
      const { next } = guarded;
      for (const replacement of [() => 1, undefined]) {
        guarded.next = replacement;
        expect([guarded.next, source.next]).to.eql([replacement, original]);
      }
      expectFailure(thrownBy(next), 'RESULT');
    });

    it('has its checked next as its own, for whatever looks at descriptors or inherits', () => {
      const bad = () => wrap({ next: () => ({ value: 'a' }) });
      expectFailure(thrownBy(Object.getOwnPropertyDescriptor(bad(), 'next').value), 'RESULT');
      const listed = Object.defineProperty(bad(), 'next', { enumerable: true });
      expectFailure(thrownBy(listed.next), 'RESULT');
      const parent = bad();
      Object.create(parent).next = () => ({ done: true });
      expectFailure(thrownBy(parent.next), 'RESULT');
    });

    it('may be spied on, and frozen', () => {
      const guarded = wrap({ next: () => ({ value: 'a' }) });
      const spy = sinon.spy(guarded, 'next');
      expectFailure(thrownBy(guarded.next), 'RESULT');
      sinon.restore();
      expect(Object.freeze(guarded)).to.be.instanceOf(Object);
      expect([spy.callCount, guarded.next().done]).to.eql([1, true]);
    });
  });

  it('does not count the end of a source that goes on as an item', () => {
    const results = [{ done: true, value: 1 }, { value: 1 }, { value: 'a' }];
    const iterator = create({ yields: 'number' }, () => ({ next: () => results.shift() }))();
    expect([iterator.next().done, iterator.next().value]).to.eql([true, 1]);
    expectFailure(thrownBy(iterator.next), 'RESULT', /item 1/);
  });

  it("does not take a promise's own `done` method for the end", async () => {
    const next = () => Object.assign(Promise.resolve({ value: 'a' }), { done() {} });
    const iterator = create({ yields: 'number' }, () => ({ next }))();
    expectFailure(await rejectionOf(iterator.next()), 'RESULT');
  });

  it('checks pulls in their order, whichever settles first, and closes without waiting', async () => {
    const answers = [];
    const next = () => new Promise((resolve) => answers.push(resolve));
    const source = { next, return: async () => ({ done: true }) };
    const iterator = create({ yields: 'number' }, () => source)();
    const [first, second] = [iterator.next(), iterator.next()];
    answers[0]({ value: 1 });
    await first;
    const third = rejectionOf(iterator.next());
    answers[2]({ value: 'a' });
    expect(await iterator.return()).to.eql({ done: true });
    await settle();
    answers[1]({ value: 2 });
    expect(await second).to.eql({ value: 2 });
    expectFailure(await third, 'RESULT', /item 2/);
  });

  it('leaves a failure unhandled where its pull is ignored', async () => {
    const iterator = create({ yields: 'number' }, pages)('a', 1);
    const work = () => void [iterator.next(), iterator.next()];
    expect(await escaping('unhandledRejection', work)).to.have.length(1);
  });

  describe('a cursor, whose next gives a row or null', () => {
    class Cursor {
      #rows;
      constructor(rows) {
        this.#rows = rows;
      }
      async next() {
        return this.#rows.shift() ?? null;
      }
      async *[Symbol.asyncIterator]() {
        for (let row; (row = await this.next());) yield row;
      }
    }
    const find = (...rows) =>
      create({ yields: { type: 'object', required: ['id'] } }, () => new Cursor(rows))();

    it('is iterated by its own iterator, whose items are checked', async () => {
      const consume = async () => {
        for await (const row of find({ id: 1 }, { id: 2 }, {})) log.push(row.id);
      };
      expectFailure(await rejectionOf(consume()), 'RESULT', /yielded item 2 \(id\) is required/);
      expect(log).to.eql([1, 2]);
    });

    it('has the rows of its next checked, whatever their columns are called', async () => {
      const cursor = find({ id: 1 }, { id: 2, done: true, value: 5 }, { name: 'a', done: true });
      expect([await cursor.next(), await cursor.next()]).to.eql([
        { id: 1 },
        { id: 2, done: true, value: 5 },
      ]);
      expectFailure(await rejectionOf(cursor.next()), 'RESULT', /yielded item 2/);
      expect(await find().next()).to.equal(null);
      const stopped = find('text', { id: 1 });
      expectFailure(await rejectionOf(stopped.next()), 'RESULT', /must be an object/);
      expect(await stopped.next()).to.equal(null);
    });
  });

  it('lets a source rewind itself each time that it is iterated', () => {
    const range = {
      next: () => ({ value: ++range.at, done: range.at > 2 }),
      [Symbol.iterator]() {
        this.at = 0;
        return this;
      },
    };
    const guarded = create({ yields: 'integer' }, () => range)();
    expect([...guarded, ...guarded]).to.eql([1, 2, 1, 2]);
  });

  it('keeps members working whose state is in a WeakMap, as compiled private fields are', () => {
    const states = new WeakMap();
    const __classPrivateFieldGet = (receiver, state) => state.get(receiver);
    const source = {
      next: () => ({ value: 1 }),
      byHand() {
        return states.get(this);
      },
      compiled() {
        return __classPrivateFieldGet(this, states, 'f');
      },
    };
    states.set(source, 'state');
    const guarded = create({ yields: 'integer' }, () => source)();
    expect([guarded.byHand(), guarded.compiled()]).to.eql(['state', 'state']);
  });

  it('passes return through after a failure', () => {
    const iterator = create({ yields: 'number' }, items)('a');
    thrownBy(() => iterator.next());
    expect(iterator.return('early')).to.eql({ value: 'early', done: true });
  });

  it("names type: 'promise' for a promise in basic mode, and marks it as handled", async () => {
    const wrapper = create({ yields: 'number' }, () => Promise.reject(new Error('own')));
    const work = () => expectFailure(thrownBy(wrapper), 'RESULT', /use type: 'promise'/);
    expect(await escaping('unhandledRejection', work)).to.eql([]);
  });

  it('is a definition error where a signature cannot apply to a yielded function', () => {
    const yields = { type: 'function', signature: { defaults: 'right' } };
    const iterator = create({ yields }, items)((a = 1) => a);
    expectFailure(
      thrownBy(() => iterator.next()),
      'DEFINITION',
      /signature\.max is needed/,
    );
    expect(log).to.eql(['closed']);
  });

  it('cannot await a check of a synchronous iterator', () => {
    expectFailure(
      thrownBy(() => create({ yields: async () => true }, items)(1).next()),
      'ASYNC_CHECK',
    );
  });

  it('hands on outputs, under disabled too, and wraps yielded functions', () => {
    expect([...create({ yields: z.coerce.string(), disabled: true }, items)(1)]).to.eql(['1']);
    expect(create({ yields: z.string(), disabled: true }, () => 5)()).to.equal(5);
    const [yielded] = create(
      { yields: { type: 'function', signature: { max: 0 } } },
      items,
    )(() => 1);
    expectFailure(
      thrownBy(() => yielded(1)),
      'ARITY',
    );
  });

  it('goes on under enforce: false, and is not in the way under disabled', () => {
    const [onError, source] = [sinon.spy(), items()];
    expect([...create({ yields: 'number', enforce: false, onError }, items)('a', 'b')]).to.eql([
      'a',
      'b',
    ]);
    expect(onError.callCount).to.equal(2);
    expect(create({ yields: 'number', disabled: true }, () => source)()).to.equal(source);
  });
});
