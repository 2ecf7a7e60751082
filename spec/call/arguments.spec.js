const fs = require('node:fs');
const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { inEachMode } = require('../support/modes');
const { calledBack, expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, optional } = qualify;
const all = (...values) => values;

onBothPaths('defaults', () => {
  const properties = { retries: { type: 'integer', default: 3 } };
  const bag = { type: 'object', default: {}, properties };

  it('fill a slot that is left out or undefined, but not null', () => {
    const wrapper = create({ validate: [undefined, { default: 5 }] }, all);
    expect([wrapper(), wrapper(1, undefined), wrapper(1, null)]).to.eql([
      [undefined, 5],
      [1, 5],
      [1, null],
    ]);
  });

  it('are copied afresh for each call, unless they hold a function', () => {
    const wrapper = create({ validate: [{ default: { list: [] } }, { default: fs }] }, all);
    wrapper()[0].list.push(1);
    expect(wrapper()[0]).to.eql({ list: [] });
    expect(wrapper()[1]).to.equal(fs);
  });

  it("go into a copy of the caller's bag, made only at need", () => {
    const wrapper = create({ validate: [bag] }, (options) => options);
    const whole = { retries: 1 };
    expect(wrapper(Object.freeze({ other: 1 }))).to.eql({ other: 1, retries: 3 });
    expect(wrapper()).to.eql({ retries: 3 });
    expect(wrapper(whole)).to.equal(whole);
  });

  it('stay out of a slot with no default of its own, unless deepDefaults asks', () => {
    const validate = [{ type: 'object', properties }];
    expect(create({ validate }, all)({})).to.eql([{}]);
    expect(create({ validate, deepDefaults: true }, all)({})).to.eql([{ retries: 3 }]);
    expect(create({ rest: validate[0], deepDefaults: true }, all)({})).to.eql([{ retries: 3 }]);
    expect(create({ returns: bag, deepDefaults: true }, () => ({}))()).to.eql({});
  });

  it('are found behind a name', () => {
    const own = qualify.instance();
    own.define('bag', bag);
    expect(own.create({ validate: ['bag', { $ref: 'bag' }] }, all)()).to.eql([
      { retries: 3 },
      { retries: 3 },
    ]);
  });

  it("cannot push the callback aside under 'none'", () => {
    const wrapper = create(
      { type: 'async', defaults: 'none', validate: [bag, z.number().default(1)] },
      all,
    );
    expect(wrapper(all)).to.have.length(1);
  });
});

onBothPaths('checking arguments', () => {
  inEachMode((wrap) => {
    it('refuses a bad argument, and the body does not run', async () => {
      const work = sinon.spy();
      const { error } = await wrap({ validate: ['string', 'number'] }, work)('a', 'b');
      expectFailure(error, 'ARGUMENT', 'subject(): argument 2 must be a number, received a string');
      expect(error).to.include({ blame: 'caller', index: 1, functionName: 'subject' });
      expect(work.called).to.equal(false);
    });

    it('checks each further argument against rest', async () => {
      const call = wrap({ validate: ['string'], rest: 'number' }, all);
      expect(await call('a', 1, 2)).to.eql({ value: ['a', 1, 2] });
      expectFailure((await call('a', 1, 'b')).error, 'ARGUMENT', /argument 3 must be a number/);
    });

    it('checks this against context', async () => {
      const call = wrap({ context: { type: 'object', required: ['id'] } }, function () {
        return this.id;
      });
      expect(await call.call({ id: 1 })).to.eql({ value: 1 });
      expectFailure((await call.call({})).error, 'CONTEXT', 'subject(): this (id) is required');
      expectFailure((await call()).error, 'CONTEXT');
    });

    it('checks the whole list against args', async () => {
      const args = { type: 'array', items: [{ type: 'string' }, { type: 'number' }], maxItems: 2 };
      const call = wrap({ args }, (...values) => values.length);
      expect(await call('a', 1)).to.eql({ value: 2 });
      expect(await call(undefined, 1)).to.eql({ value: 2 });
      const { error } = await call('a', 'b');
      expectFailure(error, 'ARGUMENT', 'subject(): argument 2 must be a number, received a string');
      expect(error.index).to.equal(1);
      expectFailure(
        (await call('a', 1, 2)).error,
        'ARGUMENT',
        /the argument list must have at most 2/,
      );
    });

    it('reads null as missing where asked, in optional slots that refuse it', async () => {
      const validate = [
        { type: 'number', default: 1 },
        'string|null?',
        optional((n) => n.length),
        'string',
      ];
      const call = wrap({ nullAsMissing: true, validate }, all);
      expect(await call(null, null, null, 'a')).to.eql({ value: [1, null, undefined, 'a'] });
      expectFailure((await call(1, 'a', 'a', null)).error, 'ARGUMENT', /received null$/);
    });

    it("hands on a Standard Schema's output", async () => {
      const validate = [z.coerce.number(), undefined, z.string().default('x')];
      const call = wrap({ validate, returns: z.array(z.any()).transform(String) }, all);
      expect(await call('1', 2, 'y')).to.eql({ value: '1,2,y' });
      expect(await call('1')).to.eql({ value: '1,,x' });
    });

    it("runs each of the user's checks once, whether the call passes or fails", async () => {
      const [first, pre, last] = [
        sinon.spy(() => true),
        sinon.spy(() => true),
        sinon.spy(() => true),
      ];
      const options = {
        validate: [first, 'string'],
        pre: [pre].at(0),
        returns: last,
        post: (result) => result > 0,
      };
      const call = wrap(options, (number) => number);
      await Promise.all([call(1, 'a'), call(1, 2), call(-1, 'a')]);
      expect([first, pre, last].map((spy) => spy.callCount)).to.eql([3, 2, 2]);
    });

    it('routes what a check throws as it is, without onError', async () => {
      const [thrown, onError] = [new RangeError('broken'), sinon.spy()];
      const broken = () => {
        throw thrown;
      };
      for (const options of [
        { validate: [broken] },
        { pre: broken },
        { old: broken },
        { returns: broken },
        { post: broken },
      ]) {
        expect((await wrap({ ...options, onError }, all)(1)).error).to.equal(thrown);
      }
      const hostile = Object.defineProperty({}, 'id', { get: broken });
      const schema = { properties: { id: 'number' } };
      for (const options of [
        { validate: [schema] },
        { validate: [schema], defaults: 'match' },
        { returns: schema },
      ]) {
        expect((await wrap({ ...options, onError }, () => hostile)(hostile)).error).to.equal(
          thrown,
        );
      }
      expect(onError.called).to.equal(false);
    });
  });

  it('leaves a hole in validate unchecked', () => {
    const validate = Object.assign(Array(2), { 1: 'number' });
    expect(create({ validate }, all)(Symbol.iterator, 1)).to.have.length(2);
  });

  it('keeps the order: arity, context, validate, args, pre', () => {
    const failing = {
      max: 0,
      context: false,
      rest: false,
      args: { maxItems: 0 },
      pre: () => false,
    };
    const seen = Object.keys(failing).map((_, from) => {
      const options = Object.fromEntries(Object.entries(failing).slice(from));
      return thrownBy(() => create(options, all)(1)).message.slice(7, 19);
    });
    expect(seen).to.eql([
      'too many arg',
      'this is requ',
      'argument 1 i',
      'the argument',
      'precondition',
    ]);
  });

  it('never shows the callback to args, pre, old or post', async () => {
    const [pre, old, post] = [sinon.spy(() => true), sinon.spy(), sinon.spy(() => true)];
    const options = { type: 'async', max: 3, args: { maxItems: 1 }, pre, old, post };
    await calledBack(
      create(options, (a, b, done) => done(null, 2)),
      1,
    );
    expect([pre.args, old.args, post.args]).to.eql([[[1]], [[1]], [[2, [1], undefined]]]);
  });
});
