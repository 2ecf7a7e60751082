const { expect } = require('chai');
const esbuild = require('esbuild');
const { create, invariant } = require('qualify');
const { compileCounter } = require('../support/decorators');
const { expectFailure, rejectionOf, thrownBy } = require('../support/outcomes');

function compile(source, experimentalDecorators) {
  return compileCounter(source, { experimentalDecorators });
}

function labelOf(call) {
  return thrownBy(call).message.split(':')[0];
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
        /^Counter\.add\(\): argument 1 \(step\)/,
      );
      expectFailure(
        thrownBy(() => new Counter(1).add(0)),
        'PRECONDITION',
      );
      expectFailure(
        thrownBy(() => `${new Counter(1)}`),
        'ARITY',
        /^Counter\[Symbol\.toPrimitive\]\(\)/,
      );
      expectFailure(
        thrownBy(() => new Counter(1)[7](1)),
        'ARITY',
        /^Counter\.7\(\)/,
      );
    });

    it('wrap async methods, static methods, getters and setters', async () => {
      expectFailure(await rejectionOf(new Counter(1).save(5)), 'ARGUMENT');
      expectFailure(
        thrownBy(() => Counter.from('1')),
        'ARGUMENT',
        /^Counter\.from\(\)/,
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

    it('name a method with the class that it was written in, in messages alone', () => {
      const Base = compile(
        `class Counter {
          @create({ max: 0 }) reset() {}
          @create({ max: 0, name: 'clear' }) named() {}
        }`,
        experimental,
      );
      class Child extends Base {
        reset(...values) {
          super.reset(...values);
        }
      }
      expect(labelOf(() => new Child().reset(1))).to.equal('Counter.reset()');
      expect(labelOf(() => new Child().named(1))).to.equal('clear()');
      expect(thrownBy(() => new Base().reset(1)).functionName).to.equal('reset');
      expect(Base.prototype.reset.name).to.equal('reset');
    });

    for (const target of ['es2021', 'es2022']) {
      it(`leave a class its static fields when compiled to ${target}`, () => {
        const source = `
          @create({ validate: ['string'] })
          @create({ max: 1 })
          class Counter {
            static all = [];
            static made = 0;
            static next = Counter.made + 1;
            static count() { return this.made; }
            constructor(name) { Counter.all.push(name); Counter.made++; }
          }`;
        const Counter = compileCounter(source, { target, experimentalDecorators: experimental });
        new Counter('a');
        expect({ ...Counter }).to.eql({ all: ['a'], made: 1, next: 1 });
        expect(Counter.count()).to.equal(1);
      });
    }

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

describe('a decorated class', () => {
  for (const decorators of [
    '@create({ max: 0 })',
    '@create({ max: 0 }) @invariant(true)',
    '@invariant(true) @create({ max: 0 })',
  ]) {
    it(`is its instances' constructor under the standard ${decorators}`, () => {
      const Counter = compile(`${decorators} class Counter { static start = 1; }`, false);
      expect(new Counter().constructor).to.equal(Counter).and.have.property('start', 1);
    });
  }

  for (const decorators of [
    '@create({})',
    '@invariant(true)',
    '@create({}) @invariant(true) @create({})',
  ]) {
    it(`sees its own static fields where esbuild compiles ${decorators}`, () => {
      const source = `${decorators} class Counter { static made = 0; constructor() { Counter.made++; } }`;
      const Counter = compile(esbuild.transformSync(source, { target: 'es2022' }).code, false);
      new Counter();
      expect(Counter.made).to.equal(1);
    });
  }

  it('may be a value of an object that is mapped', () => {
    const classes = { Counter: class {} };
    for (const decorator of [create({}), invariant(true)]) {
      const Checked = decorator(classes.Counter, 'Counter', classes);
      expect(new Checked()).to.be.instanceOf(classes.Counter);
    }
  });

  it('stays as it is where the decorator is called as a function', () => {
    class Counter {}
    const [[Mapped], [Listed]] = [[Counter].map(create({})), Array.from([Counter], create({}))];
    for (const Checked of [create({})(Counter), Mapped, Listed]) {
      expect(new Checked().constructor).to.equal(Counter);
    }
  });
});

describe('a decorator on another member', () => {
  const field = `class Counter { @create({ validate: ['integer'] }) add = (step) => step; }`;

  it("wraps a field's function under standard decorators", () => {
    expectFailure(
      thrownBy(() => new (compile(field, false))().add('1')),
      'ARGUMENT',
      /^Counter\.add\(\)/,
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

  for (const [place, member] of Object.entries({
    "a constructor's parameter": 'constructor(@ start) {}',
    "a method's parameter": 'add(@ step) {}',
    "a static method's parameter": 'static from(first, @ second) {}',
    'a static field': '@ static start = 1;',
    'a static field with a number for a key': '@ static 7 = 1;',
  })) {
    it(`is a definition error on ${place}`, () => {
      const kind = place.includes('parameter') ? 'a parameter' : 'a field';
      for (const decorator of ['@create({})', '@invariant(true)']) {
        const source = `class Counter { ${member.replace('@', decorator)} }`;
        expectFailure(
          thrownBy(() => compile(source, true)),
          'DEFINITION',
          new RegExp(kind),
        );
      }
    });
  }

  it('is a definition error where an invariant stands on a method', () => {
    for (const experimental of [false, true]) {
      expectFailure(
        thrownBy(() =>
          compile('class Counter { @invariant(true) static from() {} }', experimental),
        ),
        'DEFINITION',
        'invariant(): must be applied to a class, not to a method',
      );
    }
  });
});
