const vm = require('node:vm');
const { expect } = require('chai');
const { judging } = require('./judging');

judging('JSON that plain Ajv wrongly accepts', (judge) => {
  it('fails contains in an empty array that follows a passing one', () => {
    judge.verdicts({ items: { contains: { type: 'string' } } }, [[['a']]], [[['a'], []]]);
  });

  it('fails uniqueItems beside a longer tuple', () => {
    const schema = { prefixItems: [{}, {}, { type: 'string' }], uniqueItems: true };
    judge.verdicts(schema, [[1, 2]], [[1, 1]]);
  });

  it('fails uniqueItems for strings named like members of Object.prototype', () => {
    const schema = { items: { type: 'string' }, uniqueItems: true };
    judge.verdicts(schema, [['__proto__', 'valueOf']], [['__proto__', '__proto__']]);
  });

  it('fails unevaluatedProperties for keys named so', () => {
    const schema = { anyOf: [{ properties: { a: {} } }, {}], unevaluatedProperties: false };
    const bad = [{ toString: 1 }, JSON.parse('{"__proto__":1}'), { true: 1 }];
    judge.verdicts(schema, [{ a: 1 }], bad);
  });
});

judging('evaluated keys', (judge) => {
  it('come from passing branches, conditions, references and contains', () => {
    const has = (key) => ({ properties: { [key]: { const: 1 } }, required: [key] });
    const $defs = { shared: { patternProperties: { '^d': {} } } };
    const schema = {
      anyOf: [has('a'), has('b')],
      if: has('c'),
      allOf: [{ $ref: '#/$defs/shared' }, { $ref: '#/$defs/shared' }],
      unevaluatedProperties: false,
      $defs,
    };
    judge.verdicts(
      schema,
      [{ a: 1, b: 1, c: 1, d: 1 }],
      [
        { a: 1, b: 2 },
        { a: 1, c: 2 },
      ],
    );
    const list = { prefixItems: [{}], contains: { type: 'null' }, unevaluatedItems: false };
    judge.verdicts(list, [[1, null, null]], [[1, null, 1]]);
    const inner = { allOf: [{ unevaluatedItems: true }], unevaluatedItems: false };
    judge.verdicts(inner, [[1]], []);
  });

  it('come from a defined name, and never from not', () => {
    judge.define('named', { properties: { name: 'string' } });
    const not = { not: { properties: { age: {} } } };
    const schema = { allOf: ['named'], not, unevaluatedProperties: false };
    judge.verdicts(schema, [{ name: '' }], [{ name: '', age: 1 }]);
  });
});

judging('a number', (judge) => {
  it('is never NaN or infinite', () => {
    judge.verdicts({ type: 'number' }, [0, -0, 1.5], [NaN, Infinity, -Infinity, 1n]);
    judge.verdicts({ items: { type: 'integer' } }, [[1e21]], [[NaN], [Infinity]]);
  });

  it('is within no bound as NaN, and within its bounds as a bigint', () => {
    judge.verdicts({ maximum: 5 }, [5, 5n, 'six'], [NaN, 10n, Infinity]);
    judge.verdicts({ minimum: 2n ** 64n }, [2n ** 64n], [NaN, 2n ** 64n - 1n]);
  });

  it('is a multiple exactly, in decimal', () => {
    judge.verdicts({ multipleOf: 0.01 }, [19.99, 123456789012.34, 5n], [19.991, NaN]);
  });
});

judging('a property', (judge) => {
  it('is absent for every keyword where it is undefined', () => {
    const value = { a: undefined };
    for (const schema of [
      { properties: { a: false } },
      { additionalProperties: false },
      { unevaluatedProperties: false },
      { patternProperties: { a: false } },
      { propertyNames: false },
      { maxProperties: 0 },
      { dependentRequired: { a: ['b'] } },
      { dependentSchemas: { a: false } },
      { const: {} },
    ]) {
      judge.verdicts(schema, [value], [{ a: null }]);
    }
    judge.verdicts({ required: ['a'] }, [{ a: null }], [value]);
    judge.verdicts({ minProperties: 1 }, [{ a: null }], [value]);
  });

  it('may not be undefined under undefinedProperties: false', () => {
    judge.verdicts(
      { undefinedProperties: false },
      [{}, { a: null }, [undefined]],
      [{ a: undefined }],
    );
    judge.verdicts({ undefinedProperties: true }, [{ a: undefined }], []);
  });

  it("may be a class's getter or method, which is never additional", () => {
    class Account {
      get balance() {
        return -1;
      }
      close() {}
    }
    judge.verdicts({ required: ['balance', 'close'] }, [new Account()], [{}]);
    judge.verdicts({ properties: { balance: { minimum: 0 } } }, [{}], [new Account()]);
    judge.verdicts({ additionalProperties: false }, [new Account(), Buffer.alloc(0)], []);
  });

  it('never comes from Object.prototype, of any realm', () => {
    const inheriting = [{}, vm.runInNewContext('({})')];
    for (const key of ['toString', 'constructor', '__proto__']) {
      const own = JSON.parse(`{"${key}":1}`);
      judge.verdicts({ required: [key] }, [own], inheriting);
      judge.verdicts({ properties: { [key]: false } }, inheriting, [own]);
    }
  });

  it('does not come from an Object.prototype that is changed after the first check', () => {
    const schema = { required: ['isAdmin'] };
    judge.verdicts(schema, [{ isAdmin: true }], [{}]);
    Object.prototype.isAdmin = true;
    try {
      judge.verdicts(schema, [], [{}]);
    } finally {
      delete Object.prototype.isAdmin;
    }
  });

  it('may have any text as its name, which stays text', () => {
    const key = '"];throw 1;//\n$1 */';
    judge.verdicts(
      { required: [key], properties: { [key]: { const: key } } },
      [{ [key]: key }],
      [{}],
    );
  });
});

judging('equality', (judge) => {
  it('compares any values without throwing', () => {
    const bare = Object.assign(Object.create(null), { valueOf: 1 });
    judge.verdicts({ const: { valueOf: 1 } }, [bare], [{ valueOf: 2 }, 1]);
    judge.verdicts({ enum: [1n, NaN, new Date(0)] }, [1n, NaN, new Date(0)], [1, new Date(1)]);
    judge.verdicts({ uniqueItems: true }, [[1, 1n]], [[bare, { valueOf: 1 }]]);
    judge.verdicts({ enum: [] }, [], [1]);
  });
});

judging("qualify's own types", (judge) => {
  it('apply at any depth and in lists, to values of any realm', () => {
    const [array, date, regexp] = vm.runInNewContext('[[], new Date(), /a/]');
    const schema = { items: { type: ['array', 'date', 'regexp', 'function', 'symbol', 'bigint'] } };
    judge.verdicts(schema, [[array, date, regexp, Math.max, Symbol(), 1n]], [[new Date(NaN)]]);
    judge.verdicts({ items: { type: 'plain' } }, [[{}]], [[new Map()]]);
    judge.verdicts({ items: { type: 'any' } }, [[undefined, null]], []);
    judge.verdicts({ items: { type: 'undefined' } }, [new Array(1)], [[null]]);
  });

  it("include instanceof, with a class, a global class's name or a list", () => {
    judge.verdicts({ instanceof: Map }, [new Map()], [{}, null]);
    judge.verdicts({ instanceof: ['URL', Set] }, [new URL('a:b'), new Set()], [new Map()]);
  });
});

judging('a pattern', (judge) => {
  it('works with the u flag or without it', () => {
    judge.verdicts({ pattern: '^\\p{L}$' }, ['é'], ['1']);
    judge.verdicts({ patternProperties: { '^[\\w-.]\\_$': false } }, [{ a: 1 }], [{ '-_': 1 }]);
  });
});

judging('a value that cannot be read', (judge) => {
  it('throws what its getter throws, and is never passed', () => {
    const error = new Error('closed');
    const value = {
      get a() {
        throw error;
      },
    };
    expect(() => judge.validate(value, { required: ['a'] })).to.throw(error);
  });

  it('throws as a revoked proxy where the schema looks into it, and fails where it does not', () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const schema of ['object', 'string[]', URL, { required: ['a'] }]) {
      expect(() => judge.validate(proxy, schema)).to.throw(TypeError, 'revoked');
    }
    judge.errors(proxy, { type: 'string' }, '(type) must be a string, received an object');
  });
});
