const { expect } = require('chai');
const fc = require('fast-check');
const { create, invariant } = require('qualify');
const { settle } = require('../support/outcomes');

/** `open` counts the methods that have it half changed. `damage` is what no method will undo. */
class Ledger {
  open = 0;
  damage = 0;
  look() {}
  change(damage) {
    this.open++;
    this.look();
    this.open--;
    this.damage += damage;
  }
  repair() {
    this.damage = 0;
  }
  async promised(job) {
    job.begin(this);
    for (let act; (act = await new Promise((resolve) => (job.resume = resolve)));) act(this);
    job.end(this);
  }
}
Ledger.prototype.calling = create({ type: 'async' }, function calling(job, done) {
  job.begin(this);
  job.resume = (act) => (act ? act(this) : (job.end(this), done(null)));
});

const holds = ({ open, damage }) => open === 0 && damage === 0;
const Checked = invariant(holds)(Ledger);

/** The manual's rule. */
class Model {
  unfinished = [];
  isReported = false;
  #count = 0;

  begin(isSound, isUnderUnfinished = false) {
    if (isSound) this.isReported = false;
    return {
      number: this.#count++,
      canBeBlamed: (isSound || this.isReported) && !isUnderUnfinished,
    };
  }

  fails(call, isSound) {
    this.unfinished = this.unfinished.filter((other) => other !== call);
    const isNewest = this.unfinished.every(({ number }) => number < call.number);
    const fails = !isSound && (this.unfinished.length === 0 || (call.canBeBlamed && isNewest));
    this.isReported = !isSound && (this.isReported || fails);
    return fails;
  }
}

/** Plays steps on one instance, and lists which calls failed and which the model says must. */
class Game {
  ledger = new Checked();
  proxy = new Proxy(this.ledger, {});
  model = new Model();
  actual = [];
  expected = [];

  #record(call, error) {
    if (error && error.code !== 'ERR_QUALIFY_INVARIANT') throw error;
    this.actual.push(Boolean(error));
    this.expected.push(this.model.fails(call, holds(this.ledger)));
  }

  #callNow(work, isUnderUnfinished) {
    const call = this.model.begin(holds(this.ledger), isUnderUnfinished);
    let error;
    try {
      work();
    } catch (thrown) {
      error = thrown;
    }
    this.#record(call, error);
  }

  change({ through, damage }) {
    this.#callNow(() => this[through].change(damage));
  }

  repair({ through }) {
    this.#callNow(() => this[through].repair());
  }

  start({ through, method, opens, damage }) {
    const call = Object.assign(this.model.begin(holds(this.ledger)), {
      method,
      opened: Number(opens),
      begin: (ledger) => (ledger.open += call.opened),
      end(ledger) {
        ledger.open -= call.opened;
        ledger.damage += damage;
      },
    });
    this.model.unfinished.push(call);
    call.ended = new Promise((resolve) => {
      this[through][method](call, resolve)?.then(resolve, resolve);
    });
  }

  /** An unfinished method half changes the instance, and calls another method. */
  async open({ pick, onlyNewest }) {
    const { unfinished } = this.model;
    const call = unfinished.at(onlyNewest ? -1 : pick % unfinished.length);
    call?.resume((ledger) => {
      call.opened++;
      ledger.open++;
      this.#callNow(() => ledger.look(), call.method === 'promised');
    });
    await settle();
  }

  async finish({ pick }) {
    const call = this.model.unfinished[pick % this.model.unfinished.length];
    if (!call) return;
    call.resume();
    this.#record(call, await call.ended);
  }
}

async function play(steps) {
  const game = new Game();
  for (const step of steps) await game[step.move](step);
  while (game.model.unfinished.length > 0) await game.finish({ pick: steps.length });
  return game;
}

function forAllGames(choices, check) {
  const step = fc.record({
    move: fc.constantFrom('change', 'start', 'start', 'open', 'finish'),
    through: fc.constantFrom('ledger', 'proxy'),
    method: fc.constantFrom('promised', 'calling'),
    opens: fc.boolean(),
    pick: fc.nat(5),
    damage: fc.constantFrom(0, 0, 0, 0, 1),
    ...choices,
  });
  const steps = fc.array(step, { maxLength: 16, size: 'max' });
  const property = fc.asyncProperty(steps, async (given) => void check(await play(given)));
  return fc.assert(property, { seed: 1986, numRuns: 400 });
}

describe('an invariant under interleaved calls', () => {
  // An earlier method that half changes the instance during a later call is a stated limit.
  it('never blames a class whose methods undo what they began', () =>
    forAllGames({ damage: fc.constant(0), onlyNewest: fc.constant(true) }, ({ actual }) =>
      expect(actual).not.to.include(true),
    ));

  it('reports a lasting breach, at the latest when the last method ends', () =>
    forAllGames({}, ({ ledger, actual }) =>
      expect(actual.at(-1) ?? false).to.equal(ledger.damage > 0),
    ));

  it('fails exactly the calls that the rule names', () =>
    forAllGames(
      { move: fc.constantFrom('change', 'repair', 'start', 'start', 'open', 'finish') },
      ({ actual, expected }) => expect(actual).to.eql(expected),
    ));
});
