const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { inEachMode } = require('../support/modes');
const { expectFailure, thrownBy, warningsOf } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const same = (value) => value;
const STRINGS = { validate: ['string'], returns: 'string' };

onBothPaths('settings', () => {
  let own;
  beforeEach(() => (own = qualify.instance()));

  inEachMode((wrap) => {
    it('show each failure to onError, and still route it', async () => {
      const onError = sinon.spy();
      const { error } = await wrap({ ...STRINGS, onError }, same)(1);
      expect(onError.args).to.eql([[expectFailure(error, 'ARGUMENT')]]);
    });

    it("route what onError throws in the failure's place", async () => {
      const onError = sinon.stub().throws(new RangeError('ours'));
      for (const options of [
        { validate: ['string'] },
        { returns: 'string' },
        { ...STRINGS, enforce: false },
      ]) {
        expect((await wrap({ ...options, onError }, same)(1)).error).to.be.instanceOf(RangeError);
      }
    });

    it('let the call go on under enforce: false, with one warning a wrapper', async () => {
      const call = wrap({ ...STRINGS, enforce: false }, same);
      const outcomes = [];
      const warnings = await warningsOf(async () => outcomes.push(await call(1), await call(2)));
      expect(outcomes).to.eql([{ value: 1 }, { value: 2 }]);
      expect(warnings.map(({ code }) => code)).to.eql(['ERR_QUALIFY_ARGUMENT']);
    });

    it("hand on a Standard Schema's input where it fails and the call goes on", async () => {
      const options = {
        validate: [z.string().trim()],
        returns: z.string().toUpperCase(),
        onError() {},
      };
      for (const setting of [{ enforce: false }, { disabled: true }]) {
        const call = wrap({ ...options, ...setting }, same);
        expect([await call(' a '), await call(1)]).to.eql([{ value: 'A' }, { value: 1 }]);
      }
    });

    it('skip every check under disabled, but keep placement and defaults', async () => {
      const check = sinon.spy();
      const validate = [{ type: 'number', default: 1 }, 'number'];
      const options = {
        defaults: 'right',
        min: 5,
        validate,
        context: check,
        pre: check,
        old: check,
        returns: check,
        post: check,
      };
      expect(await wrap({ ...options, disabled: true }, (...all) => all)('a')).to.eql({
        value: [1, 'a'],
      });
      expect(check.called).to.equal(false);
    });

    it('reach wrappers that already exist', async () => {
      const [call, onError] = [wrap(STRINGS, same, own), sinon.spy()];
      expect(await call('a')).to.eql({ value: 'a' });
      own.configure({ disabled: true });
      expect(await call(1)).to.eql({ value: 1 });
      own.configure({ disabled: false, enforce: false, onError });
      expect([await call(1), onError.callCount]).to.eql([{ value: 1 }, 2]);
      own.configure({ enforce: true, showValues: true });
      expectFailure((await call(1)).error, 'ARGUMENT', /received a number \(1\)$/);
    });

    it('let a call that began without old end without post', async () => {
      own.configure({ disabled: true });
      const call = wrap(
        { old: () => 1, post: (result, values, old) => old === 1 },
        () => own.configure({ disabled: false }),
        own,
      );
      expect(await call()).to.eql({ value: undefined });
    });
  });

  it("give way to a function's own", () => {
    const kept = own.create({ ...STRINGS, disabled: false }, same);
    own.configure({ disabled: true, showValues: true });
    expectFailure(
      thrownBy(() => kept(1)),
      'ARGUMENT',
      /\(1\)$/,
    );
  });

  it('leave validate checking', () => {
    own.configure({ disabled: true, enforce: false, showValues: true });
    expect(own.validate(1, 'string').errors[0].message).to.equal(
      'must be a string, received a number (1)',
    );
  });

  it("keep an instance out of the root's reach", () => {
    const wrappers = [own, qualify].map((owner) => owner.create(STRINGS, same));
    qualify.configure({ disabled: true });
    try {
      expectFailure(
        thrownBy(() => wrappers[0](1)),
        'ARGUMENT',
      );
      expect(wrappers[1](1)).to.equal(1);
    } finally {
      qualify.configure({ disabled: undefined });
    }
    expectFailure(
      thrownBy(() => wrappers[1](1)),
      'ARGUMENT',
    );
  });

  it('add formats to the earlier ones, for schemas read afterwards', () => {
    own.configure({ formats: { even: (text) => text.length % 2 === 0 } });
    own.configure({ formats: { upper: /^[A-Z]+$/ } });
    const earlier = own.create({ validate: [{ format: 'even' }, { format: 'upper' }] }, same);
    own.configure({ formats: false });
    expectFailure(
      thrownBy(() => earlier('odd', 'A')),
      'ARGUMENT',
    );
    expectFailure(
      thrownBy(() => earlier('even', 'a')),
      'ARGUMENT',
    );
    expect(own.validate('a', { format: 'email' }).valid).to.equal(true);
  });

  it('are refused as a whole where one is wrong', () => {
    const mistakes = [
      [
        { disabled: true, enforc: false },
        'configure(): settings has an unknown setting "enforc"; did you mean "enforce"?',
      ],
      [{ disabled: true, formats: true }, /settings\.formats must be an object of formats/],
      [
        { disabled: true, formats: { a: 'text' } },
        /settings\.formats\.a must be a regular expression or a function/,
      ],
    ];
    for (const [settings, message] of mistakes)
      expectFailure(
        thrownBy(() => own.configure(settings)),
        'DEFINITION',
        message,
      );
    expectFailure(
      thrownBy(() => own.create(STRINGS, same)(1)),
      'ARGUMENT',
    );
    expectFailure(
      thrownBy(() => qualify.instance(5)),
      'DEFINITION',
      /^instance\(\): settings must be/,
    );
  });
});
