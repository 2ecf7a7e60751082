const v8 = require('node:v8');
const vm = require('node:vm');
const { expect } = require('chai');
const { create, prepare, union } = require('qualify');
const { calledBack, rejectionOf, settle, thrownBy } = require('../support/outcomes');
const { onBothPaths } = require('../support/paths');

const framesOf = (error) => error.stack.split('\n').slice(1);
const lineIn = (frame) => /([^(]+:\d+):\d+\)?$/.exec(frame)[1].replace(/^\s*at /, '');
const here = () => lineIn(framesOf(new Error())[1]);

onBothPaths('a failure that is blamed on the function', () => {
  function expectWrappedAt(error, line) {
    expect(error.blame).to.equal('function');
    expect(framesOf(error).at(-1)).to.include('<wrapped here>');
    expect(lineIn(framesOf(error).at(-1))).to.equal(line);
  }

  it('has the place where it was wrapped, when its result comes from a timer', async () => {
    const load = (done) => setImmediate(done, null, 1);
    const [wrapper, line] = [create({ type: 'async', returns: 'string' }, load), here()];
    for (let call = 0; call < 2; call++) expectWrappedAt((await calledBack(wrapper))[0], line);
  });

  it('has it in every mode, and for every kind of failure', async () => {
    const taking = { type: 'function', signature: { max: 0 } };
    for (const [options, body] of [
      [{ returns: 'string' }, () => 1],
      [{ post: () => false }, async () => 1],
      [{ yields: 'string' }, () => [1].values()],
      [{ pre: async () => true }, () => 1],
      [{ validate: [{ $ref: 'nowhere' }] }, () => 1],
      [{ validate: [taking] }, (inner) => inner(1)],
    ]) {
      const [wrapper, line] = [create(options, body), here()];
      expectWrappedAt(await rejectionOf((async () => [...(await wrapper(String))])()), line);
    }
  });

  it('has the line of a decorator, and that at which create(options) was applied', () => {
    const [decorator, written] = [create({ returns: 'string' }), here()];
    const { value } = decorator(class Shop {}.prototype, 'count', { value: () => 1 });
    expectWrappedAt(thrownBy(value), written);
    const [[wrapper], applied] = [[() => 1].map(decorator), here()];
    expectWrappedAt(thrownBy(wrapper), applied);
  });

  it("has the caller's line on top where it came through a union", () => {
    const either = union(create({ validate: ['string'], returns: 'null' }, String));
    for (let call = 0; call < 3; call++) {
      const [error, line] = [thrownBy(() => either('a')), here()];
      expect(lineIn(framesOf(error)[0])).to.equal(line);
    }
  });

  it("is not confused with the caller's failure, whose stack is the caller's alone", () => {
    expect(thrownBy(create({ min: 1 }, String)).stack).not.to.include('wrapped here');
  });
});

describe('noting where a function was wrapped', () => {
  it('keeps nothing of the code that wrapped it alive', async () => {
    v8.setFlagsFromString('--expose-gc');
    const bodies = [(value) => value, String];
    class Loader {
      wrapAll() {
        return [create({ min: 1 }, bodies[0]), create({ min: 1 }, bodies[1])];
      }
    }
    const [wrappers, loader] = ((made) => [made.wrapAll(), new WeakRef(made)])(new Loader());
    await settle();
    vm.runInNewContext('gc')();
    expect([wrappers.length, loader.deref()]).to.eql([2, undefined]);
  });
});

describe('generated code', () => {
  it('stands under node_modules/qualify in a stack, so that a debugger skips it', () => {
    const wrapper = create({ validate: ['number'] }, () => new Error());
    prepare(wrapper);
    const frames = framesOf(wrapper(1));
    expect(frames[1]).to.include('/node_modules/qualify/generated.js:');
    expect(frames[2]).to.include('/node_modules/qualify/generated.js:');
  });
});
