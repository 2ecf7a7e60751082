const { expect } = require('chai');
const { z } = require('zod');
const { inEachMode } = require('../support/modes');
const { calledBack, expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, signatureOf } = qualify;

const all = (...values) => values;

onBothPaths('last', () => {
  const blpop = { rest: 'string', last: ['integer'] };

  inEachMode((wrap) => {
    it('describes the arguments after the variadic ones', async () => {
      const call = wrap(blpop, all);
      for (const values of [[5], ['a', 5], ['a', 'b', 5], [...'abcdefghijklmnop', 5]]) {
        expect(await call(...values)).to.eql({ value: values });
      }
      expectFailure((await call('a', 'b')).error, 'ARGUMENT', /argument 2 must be an integer/);
      expectFailure((await call('a', 4, 5)).error, 'ARGUMENT', /argument 2 must be a string/);
    });

    it('needs its own arguments, and those of the required slots', async () => {
      const options = { validate: ['string'], rest: 'string', last: ['integer', 'boolean'] };
      expectFailure((await wrap(options, all)('a', 1)).error, 'ARITY', /not enough arguments/);
      expect(await wrap(options, all)('a', 1, true)).to.eql({ value: ['a', 1, true] });
    });

    it('never takes the place of a slot that was left out', async () => {
      const validate = [{ type: 'string', default: 'db' }, 'boolean?'];
      const placed = async (defaults, ...values) =>
        (await wrap({ ...blpop, defaults, validate }, all)(...values)).value;
      expect(await placed('left', 5)).to.eql(['db', undefined, 5]);
      expect(await placed('right', true, 5)).to.eql(['db', true, 5]);
      expect(await placed('match', true, 'a', 5)).to.eql(['db', true, 'a', 5]);
    });

    it('has defaults, outputs and signatures, under disabled too', async () => {
      const last = [{ type: 'integer', default: 7 }, z.coerce.string()];
      for (const disabled of [false, true]) {
        const call = wrap({ rest: 'any', last, disabled }, all);
        expect(await call('a', undefined, 1)).to.eql({ value: ['a', 7, '1'] });
      }
      const taking = { rest: 'any', last: [{ type: 'function', signature: { max: 0 } }] };
      expectFailure((await wrap(taking, (first, given) => given(1))(1, String)).error, 'ARITY');
    });

    it('gives the conditions every argument', async () => {
      const pre = (...values) => values.join() === 'a,5';
      expect(await wrap({ ...blpop, pre }, all)('a', 5)).to.eql({ value: ['a', 5] });
    });
  });

  it('keeps a function from being taken for an optional callback', async () => {
    const options = { type: 'async', promisify: true, rest: 'array', last: ['function'] };
    const each = create(options, (...values) => values.pop()(null, values));
    expect(await each([1], String)).to.eql([[1], String]);
    expect(await each([1], String, undefined)).to.eql([[1], String]);
    expect(await calledBack(each, [1], String)).to.eql([null, [[1], String]]);
  });

  it('keeps an undefined that it allows, where the callback may be left out', async () => {
    const options = { rest: 'string', last: [{ type: 'integer', default: 7 }] };
    const body = (...values) => values.pop()(null, values);
    const promisified = create({ type: 'async', promisify: true, ...options }, body);
    for (const wrapper of [promisified, create({ type: 'dual', ...options }, all)]) {
      expect([await wrapper('a', undefined), await wrapper(undefined)]).to.eql([['a', 7], [7]]);
    }
  });

  it('lets the callback be forwarded with an undefined after it', () => {
    const wrapper = create({ type: 'async', ...blpop }, (...values) => values.length);
    expect(wrapper('a', 5, String, undefined)).to.equal(3);
  });

  it('shows in signatureOf only where it was given', () => {
    expect(signatureOf(create(blpop, all)).last).to.eql(['integer']);
    expect(signatureOf(create({ rest: 'string' }, all))).not.to.have.property('last');
  });

  it("is a definition error without rest, and under defaults: 'none'", () => {
    expectFailure(
      thrownBy(() => create({ last: ['integer'] }, all)),
      'DEFINITION',
      /options\.last .*; add rest/,
    );
    expectFailure(
      thrownBy(() => create({ ...blpop, defaults: 'none' }, all)),
      'DEFINITION',
      /remove defaults: 'none'/,
    );
  });
});
