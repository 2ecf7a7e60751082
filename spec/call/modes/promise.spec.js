const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { inEachMode } = require('../../support/modes');
const { expectFailure, rejectionOf, thrownBy } = require('../../support/outcomes');
const { onBothPaths, qualify } = require('../../support/paths');

const { create } = qualify;

onBothPaths('promise mode', () => {
  it('is the default for an async function, and for a promise wrapper', async () => {
    const inner = create({ type: 'promise' }, (value) => value);
    for (const body of [async (value) => value, inner]) {
      expectFailure(await rejectionOf(create({ validate: ['string'] }, body)(1)), 'ARGUMENT');
    }
  });

  it('rejects with what the body throws', async () => {
    const wrapper = create({ type: 'promise' }, () => {
      throw 0;
    });
    expect(await rejectionOf(wrapper())).to.equal(0);
  });

  it('rejects a bad result', async () => {
    const getUser = create({ returns: { required: ['email'] } }, async function getUser() {
      return {};
    });
    expectFailure(
      await rejectionOf(getUser()),
      'RESULT',
      'getUser(): resolved value (email) is required',
    );
  });

  it('adopts a thenable into a native promise', async () => {
    for (const returns of [undefined, 'number']) {
      const promise = create({ type: 'promise', returns }, () => ({
        then: (resolve) => resolve(1),
      }))();
      expect(promise).to.be.instanceOf(Promise);
      expect(await promise).to.equal(1);
    }
  });

  it('starts the body at once while no check has returned a promise', () => {
    const body = sinon.spy();
    create({ type: 'promise', validate: [() => true, z.number()], pre: () => true }, body)(1, 2);
    expect(body.calledOnce).to.equal(true);
  });

  it("throws the caller's synchronous failures under throwSync, and only those", async () => {
    const options = {
      throwSync: true,
      validate: ['number', async (n) => n > 0],
      returns: 'string',
    };
    const wrapper = create(options, async (a, b) => a);
    expectFailure(
      thrownBy(() => wrapper('a', 1)),
      'ARGUMENT',
    );
    expectFailure(await rejectionOf(wrapper(1, -1)), 'ARGUMENT');
    expectFailure(await rejectionOf(wrapper(1, 1)), 'RESULT');
  });
});

onBothPaths('asynchronous checks', () => {
  inEachMode((wrap, type) => {
    if (type === 'basic') return;
    const isPositive = async (number) => number > 0;

    it('are awaited in each place', async () => {
      const places = {
        ARGUMENT: { validate: [isPositive] },
        PRECONDITION: { pre: isPositive },
        RESULT: { returns: z.number().refine(isPositive) },
        POSTCONDITION: { post: isPositive },
      };
      for (const [code, options] of Object.entries(places)) {
        const call = wrap(options, (number) => number);
        expect(await call(1)).to.eql({ value: 1 });
        expectFailure((await call(-1)).error, code);
      }
    });

    it('include old, which the body waits for', async () => {
      let count = 0;
      const old = () => Promise.resolve().then(() => count);
      const call = wrap(
        { old, post: (result, values, before) => result === before + 1 },
        () => ++count,
      );
      expect(await call()).to.eql({ value: 1 });
    });

    it('are followed by the checks after them', async () => {
      const call = wrap({ validate: [isPositive, 'string'] }, () => 1);
      expectFailure((await call(1, 2)).error, 'ARGUMENT', /argument 2/);
    });

    it('have their rejection routed as it is', async () => {
      const reason = new Error('offline');
      const failing = () => Promise.reject(reason);
      for (const options of [
        { validate: [failing] },
        { pre: failing },
        { returns: failing },
        { post: failing },
      ]) {
        expect((await wrap(options, () => 1)(1)).error).to.equal(reason);
      }
    });

    it('are awaited inside a JSON Schema', async () => {
      const call = wrap({ validate: [{ items: isPositive }] }, () => 1);
      expect((await call([1])).error).to.equal(undefined);
      expectFailure((await call([1, -1])).error, 'ARGUMENT');
    });
  });
});
