const { EventEmitter } = require('node:events');
const { Writable } = require('node:stream');
const vm = require('node:vm');
const { expect } = require('chai');
const sinon = require('sinon');
const { onBothPaths, qualify } = require('../../support/paths');
const { expectVerdicts, linesOf } = require('../verdicts');

const { instance } = qualify;

onBothPaths('a constructor as a schema', () => {
  let qualify;
  beforeEach(() => (qualify = instance()));

  const builtIn = {
    String: ['a', new String('a')],
    Number: [1, NaN],
    Boolean: [false, 0],
    BigInt: [1n, 1],
    Symbol: [Symbol(), 'a'],
    Function: [() => {}, {}],
    Array: [[], {}],
    Object: [Object.create(null), []],
    Date: [new Date(), new Date(NaN)],
    RegExp: [/a/, 'a'],
  };
  for (const [name, [good, bad]] of Object.entries(builtIn)) {
    it(`reads ${name}, of any realm, as its type`, () => {
      for (const constructor of [globalThis[name], vm.runInNewContext(name)]) {
        expectVerdicts(constructor, [good], [bad, null, undefined], qualify);
      }
    });
  }

  it("does not take a user's class for the built-in one of the same name", () => {
    class Symbol {}
    expectVerdicts(Symbol, [new Symbol()], [globalThis.Symbol()], qualify);
  });

  it("accepts another realm's instances of a built-in class, and nothing that only claims to be one", () => {
    const foreign = (source) => vm.runInNewContext(source);
    const claims = [
      'new (class Map {})()',
      'Object.create({ constructor: Map })',
      'new Set()',
      'Map',
    ];
    expectVerdicts(
      Map,
      [foreign('new Map()')],
      [...claims.map(foreign), Object.create(null)],
      qualify,
    );
    expectVerdicts(Error, [foreign('new TypeError()')], [foreign('({})'), 'text', null], qualify);
    expectVerdicts(TypeError, [foreign('new TypeError()')], [foreign('new Error()')], qualify);
    expectVerdicts({ instanceof: 'Uint8Array' }, [foreign('new Uint8Array()')], [[]], qualify);
    expectVerdicts(class Map {}, [], [foreign('new Map()')], qualify);
  });

  it('accepts instances of a class and its subclasses, and never calls it', () => {
    const constructed = sinon.spy();
    class Account {
      constructor() {
        constructed();
      }
    }
    const good = [new Account(), new (class extends Account {})()];
    expectVerdicts(Account, good, [{}, Account, null, undefined], qualify);
    expect(constructed.callCount).to.equal(2);
  });

  it('knows a class by its syntax, its members or its parent', () => {
    function WithMethod() {}
    WithMethod.prototype.run = () => {};
    function WithParent() {}
    Object.setPrototypeOf(WithParent.prototype, EventEmitter.prototype);
    const Frozen = Object.freeze(class {});
    for (const Class of [WithMethod, WithParent, Frozen, Map, Error, EventEmitter, Writable]) {
      expectVerdicts(Class, [new Class()], [{}], qualify);
    }
    expectVerdicts(Buffer, [Buffer.alloc(1)], [new Uint8Array(1)], qualify);
  });

  it('names what was expected', () => {
    const lines = (schema) => linesOf(qualify.validate(1, schema));
    expect([String, URL, class {}].flatMap(lines)).to.deep.equal([
      '(type) must be a string, received a number',
      '(instanceof) must be an instance of URL, received a number',
      '(instanceof) must be an instance of its class, received a number',
    ]);
  });

  it('asks Symbol.hasInstance once a call', () => {
    const hasInstance = sinon.spy((value) => value === 1);
    class One {
      static [Symbol.hasInstance] = hasInstance;
    }
    const take = qualify.create({ validate: [One] }, (value) => value);
    expect(take(1)).to.equal(1);
    expect(() => take(2)).to.throw('must be an instance of One');
    expect(hasInstance.callCount).to.equal(2);
  });

  it('tells a union which type its instances have', () => {
    qualify.define('stack', class Stack extends Array {});
    qualify.define('command', class Command extends Function {});
    qualify.define('url', URL);
    const messageFor = (value) => qualify.validate(value, 'stack|command|url').errors[0].message;
    expect(messageFor([])).to.include('an instance of Stack');
    expect(messageFor(() => {})).to.include('an instance of Command');
    expect(messageFor({})).to.include('an instance of URL');
  });
});
