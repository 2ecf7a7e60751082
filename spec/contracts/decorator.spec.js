const { expect } = require('chai');
const typescript = require('typescript');
const { create, invariant } = require('qualify');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');

function compile(classSource, experimentalDecorators) {
  const compilerOptions = { target: 'es2022', experimentalDecorators };
  const { outputText } = typescript.transpileModule(classSource, { compilerOptions });
  return new Function('create', 'invariant', `${outputText}; return Counter;`)(create, invariant);
}

const COUNTER = `
  @invariant((counter) => counter.count >= 0)
  @create({ validate: ['integer'] })
  class Counter {
    constructor(public count) {}
    @create({ validate: ['integer'], returns: 'integer' })
    @create({ pre: (step) => step !== 0 })
    add(step) { return (this.count += step); }
    @create({ validate: ['string'] })
    async save(path) { return path; }
    @create({ validate: ['integer'] })
    static from(count) { return new Counter(count); }
    @create({ returns: { minimum: 1 } })
    get positive() { return this.count; }
    @create({ validate: ['integer'] })
    set start(count) { this.count = count; }
    @create({ max: 0 })
    [Symbol.toPrimitive]() {}
    @create({ max: 0 })
    7() {}
  }`;

for (const experimental of [false, true]) {
  describe(`${experimental ? 'experimental' : 'standard'} decorators`, () => {
    let Counter;
    before(() => (Counter = compile(COUNTER, experimental)));

    it('wrap methods, stacked ones too', () => {
      expect(new Counter(1).add(2)).to.equal(3);
      expectFailure(
        thrownBy(() => new Counter(1).add('2')),
        'ARGUMENT',
        /^add\(\): argument 1 \(step\)/,
      );
      expectFailure(
        thrownBy(() => new Counter(1).add(0)),
        'PRECONDITION',
      );
      expectFailure(
        thrownBy(() => `${new Counter(1)}`),
        'ARITY',
        /^\[Symbol\.toPrimitive\]\(\)/,
      );
      expectFailure(
        thrownBy(() => new Counter(1)[7](1)),
        'ARITY',
        /^7\(\)/,
      );
    });

    it('wrap async methods, static methods, getters and setters', async () => {
      expectFailure(await rejectionOf(new Counter(1).save(5)), 'ARGUMENT');
      expectFailure(
        thrownBy(() => Counter.from('1')),
        'ARGUMENT',
        /^from\(\)/,
      );
      expectFailure(
        thrownBy(() => new Counter(0).positive),
        'RESULT',
      );
      expectFailure(
        thrownBy(() => (new Counter(0).start = 0.5)),
        'ARGUMENT',
      );
    });

    it('wrap a class, and give it an invariant', () => {
      expectFailure(
        thrownBy(() => new Counter('1')),
        'ARGUMENT',
      );
      expectFailure(
        thrownBy(() => Counter.from(1).add(-2)),
        'INVARIANT',
      );
    });
  });
}

describe('a decorator on another member', () => {
  const field = `class Counter { @create({ validate: ['integer'] }) add = (step) => step; }`;

  it("wraps a field's function under standard decorators", () => {
    expectFailure(
      thrownBy(() => new (compile(field, false))().add('1')),
      'ARGUMENT',
      /^add\(\)/,
    );
  });

  it('is a definition error where it could not check anything', () => {
    const pair = 'class Counter { @create({}) get count() { return 1; } set count(count) {} }';
    const accessor = 'class Counter { @create({}) accessor count = 1; }';
    for (const [source, experimental] of [
      [field, true],
      [pair, true],
      [accessor, false],
    ]) {
      expectFailure(
        thrownBy(() => compile(source, experimental)),
        'DEFINITION',
        /cannot decorate/,
      );
    }
  });
});
