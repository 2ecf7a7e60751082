const { expect } = require('chai');
const { z } = require('zod');
const qualify = require('qualify');
const attach = require('qualify/attach');
const { onBothPaths } = require('../../support/paths');
const { rejectionOf, thrownBy } = require('../../support/outcomes');
const { definitionMessage } = require('../failures');

const listOf = (...items) => ({ type: 'array', items });
const twoNumbers = listOf({ type: 'number' }, { type: 'number' });
const newMath = () => ({ add: (a, b) => a + b, multiply: (a, b) => a * b });

onBothPaths('qualify/attach', () => {
  it('puts one named precondition on several methods', () => {
    const math = newMath();
    attach.define('attach-two-numbers', twoNumbers);
    attach(math, 'add').precondition('attach-two-numbers');
    attach(math, 'multiply').precondition('attach-two-numbers');
    expect([math.add(2, 3), math.multiply(2, 3)]).to.eql([5, 6]);
    const error = thrownBy(() => math.multiply(2, '3'));
    expect(error).to.be.instanceOf(qualify.QualifyError);
    expect(error.message).to.equal(
      'multiply(): argument 2 (b) must be a number, received a string',
    );
    expect(Object.keys(math)).to.eql(['add', 'multiply']);
  });

  it('shares its names with the root', () => {
    attach.define('attachText', { type: 'String' });
    qualify.define('attachOneText', listOf('attachText'));
    const math = newMath();
    attach(math, 'add').pre('attachOneText').post('attachText');
    expect(math.add('a', 'b')).to.equal('ab');
    expect(() => math.add(1, 'b')).to.throw(qualify.QualifyError);
    expect(qualify.validate(1, 'attachText').valid).to.equal(false);
  });

  it('chains conditions into one wrapper', () => {
    const math = newMath();
    attach(math, 'add').pre(twoNumbers).postcondition({ type: 'integer' });
    expect(qualify.signatureOf(math.add)).to.deep.include({
      args: twoNumbers,
      returns: { type: 'integer' },
    });
    expect(thrownBy(() => math.add('1', 1)).code).to.equal('ERR_QUALIFY_ARGUMENT');
    expect(thrownBy(() => math.add(0.5, 1)).code).to.equal('ERR_QUALIFY_RESULT');
  });

  it('keeps every condition, of whichever attachment', () => {
    const math = newMath();
    const [one, other] = [attach(math, 'add'), attach(math, 'add')];
    one.pre(twoNumbers);
    other.pre({ type: 'array', minItems: 2 });
    expect(math.add(1, 2)).to.equal(3);
    expect(() => math.add(1)).to.throw(qualify.QualifyError);
    expect(() => math.add(1, '2')).to.throw(qualify.QualifyError);
  });

  it('passes a missing argument unless its schema is required', () => {
    const math = newMath();
    attach(math, 'add').pre(twoNumbers);
    attach(math, 'multiply').pre(listOf('number', 'number'));
    expect(math.add(1)).to.eql(NaN);
    expect(() => math.multiply(1)).to.throw('argument 2');
  });

  it('checks object shapes that are kept apart, with instanceof', () => {
    const request = { type: 'object', properties: { cookies: { type: 'object' } } };
    const response = { type: 'object', properties: { cookie: { instanceof: 'Function' } } };
    const library = { middleware };
    attach(library, 'middleware').pre({ type: 'Array', items: [request, response] });
    function middleware(request, response) {
      return 'served';
    }
    expect(library.middleware({ cookies: {} }, { cookie() {} })).to.equal('served');
    expect(() => library.middleware({ cookies: 1 }, {})).to.throw('request.cookies');
    expect(() => library.middleware({}, { cookie: 1 })).to.throw('response.cookie');
  });

  it('works on a prototype, and on one instance alone', () => {
    class Counter {
      #count = 0;
      add(step) {
        return (this.#count += step);
      }
    }
    const [strict, loose] = [new Counter(), new Counter()];
    attach(Counter.prototype, 'add').pre(listOf('number'));
    attach(strict, 'add').post('integer');
    expect([strict.add(1), loose.add(0.5)]).to.eql([1, 0.5]);
    expect(thrownBy(() => strict.add(0.5)).code).to.equal('ERR_QUALIFY_RESULT');
    for (const counter of [strict, loose]) expect(() => counter.add('1')).to.throw('argument 1');
    expect([Object.keys(strict), Object.keys(Counter.prototype)]).to.eql([[], []]);
  });

  it('works under a symbol, and on a sealed object', () => {
    const key = Symbol('run');
    const holder = Object.seal({ [key]: (value) => value });
    attach(holder, key).post('string');
    expect(() => holder[key](1)).to.throw('[run](): returned value');
  });

  it('rejects for an async method, and checks what it resolves to', async () => {
    const store = { load: async (key) => key };
    attach(store, 'load').pre(listOf('number')).post('integer');
    expect(await store.load(1)).to.equal(1);
    expect((await rejectionOf(store.load('1'))).code).to.equal('ERR_QUALIFY_ARGUMENT');
    expect((await rejectionOf(store.load(0.5))).code).to.equal('ERR_QUALIFY_RESULT');
  });
});

describe('capitalised type names in qualify/attach', () => {
  function accepts(schema, value) {
    const holder = { same: (given) => given };
    attach(holder, 'same').post(schema);
    try {
      holder.same(value);
      return true;
    } catch (error) {
      expect(error.code).to.equal('ERR_QUALIFY_RESULT');
      return false;
    }
  }

  const shared = { type: 'Number' };

  for (const [place, schema, good, bad] of [
    ['as the whole schema', 'String[]|Null', ['a'], [1]],
    ['in a list of types', { type: ['Number', 'Null'] }, null, 'a'],
    ['in a property named type', { properties: { type: 'RegExp' } }, { type: /a/ }, { type: 1 }],
    ['in a schema that is used twice', listOf(shared, shared), [1, 2], [1, '2']],
    ['beside a Standard Schema', { anyOf: ['Boolean', z.string()] }, 'a', 1],
    ['inside optional()', qualify.optional('Integer'), undefined, 0.5],
    ['but not in data', { const: { type: 'Array' } }, { type: 'Array' }, { type: 'array' }],
    ['but not as a key', { type: 'Object', required: ['String'] }, { String: 1 }, { string: 1 }],
    ['but not as a dependency', { dependencies: { a: 'Date' } }, { a: 1, Date: 1 }, { a: 1 }],
  ]) {
    it(`are read ${place}`, () => {
      expect([accepts(schema, good), accepts(schema, bad)]).to.eql([true, false]);
    });
  }

  it("leave the user's schema as it was", () => {
    const signature = Object.freeze({ type: 'basic', validate: ['string'] });
    const schema = { type: 'Function', signature };
    expect(accepts(schema, () => {})).to.equal(true);
    expect(schema.type).to.equal('Function');
  });

  it('give way to a defined name', () => {
    attach.define('PLAIN', { type: 'Array', items: 'PLAIN' });
    expect([accepts('PLAIN', [[]]), accepts('PLAIN', [{}])]).to.eql([true, false]);
  });
});

describe('a mistake in an attachment', () => {
  const withGetter = {
    get add() {
      return expect.fail('the getter ran');
    },
  };
  const refusing = new Proxy(newMath(), { defineProperty: () => false });

  for (const [define, message] of [
    [() => attach(null, 'add'), 'attach(): object must be an object, received null'],
    [() => attach(newMath()), "attach(): method must be a method's name, received undefined"],
    [() => attach(newMath(), 'ad'), 'attach(): the object has no method "ad"; did you mean "add"?'],
    [() => attach({}, Symbol()), 'attach(): the object has no method Symbol()'],
    [() => attach({ add: 1 }, 'add'), 'attach(): "add" must be a method, received a number'],
    [() => attach(withGetter, 'add'), '"add" must be a method, received a getter or setter'],
    [() => attach(Object.freeze(newMath()), 'add'), '"add" cannot be replaced'],
    [() => attach(Object.seal(Object.create(newMath())), 'add'), '"add" cannot be replaced'],
    [() => attach(refusing, 'add').post('number'), '"add" cannot be replaced'],
    [() => attach(newMath(), 'add').pre(), 'precondition(): must be given a schema'],
    [() => attach(newMath(), 'add').pre('two-nubmers'), 'unknown type "two-nubmers"'],
    [() => attach(newMath(), 'add').post({ type: 'Nubmer' }), 'did you mean "number"?'],
  ]) {
    it(`is a definition error: ${message}`, () => {
      expect(definitionMessage(define)).to.include(message);
      expect(thrownBy(define).stack.split('\n')[1]).to.include(__filename);
    });
  }

  it('leaves the method as it was', () => {
    const math = newMath();
    const { add } = math;
    definitionMessage(() => attach(math, 'add').post('nothing'));
    expect(math.add).to.equal(add);
  });
});
