const { expect } = require('chai');
const sinon = require('sinon');
const { inEachMode } = require('../support/modes');
const { expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create } = qualify;

onBothPaths('conditions', () => {
  inEachMode((wrap) => {
    it('name the first precondition that fails, and blame the caller', async () => {
      const pre = {
        'from is given': (from) => from,
        'from must differ from to': (from, to) => from !== to,
      };
      const call = wrap({ pre }, () => 'done');
      expect(await call(1, 2)).to.eql({ value: 'done' });
      const { error } = await call(1, 1);
      expectFailure(
        error,
        'PRECONDITION',
        'subject(): precondition failed: from must differ from to',
      );
      expect(error.blame).to.equal('caller');
    });

    it('give post the result, the placed arguments and what old returned, all with this', async () => {
      const options = {
        validate: [{ type: 'number', default: 1 }],
        pre() {
          return this.count >= 0;
        },
        old() {
          return this.count;
        },
        post: {
          'grows by the step'(result, [step], before) {
            return result === this.count && result === before + step;
          },
        },
      };
      const call = wrap(options, function (step) {
        return (this.count += Math.abs(step));
      });
      expect(await call.call({ count: 5 })).to.eql({ value: 6 });
      const { error } = await call.call({ count: 5 }, -1);
      expectFailure(error, 'POSTCONDITION', 'subject(): postcondition failed: grows by the step');
      expect(error.blame).to.equal('function');
    });

    it('skip post after a bad result', async () => {
      const post = sinon.spy();
      expectFailure((await wrap({ returns: 'string', post }, () => 1)()).error, 'RESULT');
      expect(post.called).to.equal(false);
    });

    it('count a crash on a value that enforce: false let through as one more failure', async () => {
      const onError = sinon.spy();
      const crash = (text) => text.trim();
      const options = {
        validate: ['string'],
        pre: crash,
        old: crash,
        post: () => false,
        enforce: false,
        onError,
      };
      expect(await wrap(options, () => 'done')(5)).to.eql({ value: 'done' });
      const codes = onError.args.map(([{ code }]) => code.slice(12));
      expect(codes).to.eql(['ARGUMENT', 'PRECONDITION', 'POSTCONDITION']);
      expect(onError.args[1][0].cause).to.be.instanceOf(TypeError);
    });
  });

  it('are known by their name, or else by their source', () => {
    const isEven = (number) => number % 2 === 0;
    expect(thrownBy(() => create({ pre: isEven }, String)(1)).message).to.match(/failed: isEven$/);
    expect(thrownBy(() => create({ pre: (n) => n > 1 }, String)(1)).message).to.match(
      /failed: \(n\) => n > 1$/,
    );
  });
});
