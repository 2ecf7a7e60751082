// Rows of a schema, values that pass it, and values that do not.
const { optional } = require('qualify');

const NINE = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const bare = (fields) => Object.setPrototypeOf(fields, null);
const SELF = { $ref: '#/definitions/root' };
class Shape {}

/** Both fast judges decide these alone. */
const FOR_BOTH = [
  [{ instanceof: Set, minItems: 1 }, [new Set([1])], [new Set()]],
  [{ instanceof: ArrayBuffer, maxLength: 1 }, [new ArrayBuffer(1)], [new ArrayBuffer(2)]],
  [true, [1, undefined], []],
  [false, [], [1]],
  ['any', [1, null], [undefined]],
  ['string', ['a'], [1, Object('a')]],
  ['boolean', [true], [1]],
  ['function', [Shape], [{}]],
  ['bigint', [1n], [1]],
  ['symbol', [Symbol.iterator], ['a']],
  ['null', [null], [undefined]],
  ['undefined', [undefined], [null]],
  ['number', [1.5], [NaN, Infinity, 1n]],
  ['integer', [1], [1.5]],
  ['array', [[]], [{}]],
  ['object', [{}], [null, [], Shape]],
  ['plain', [{}], [new Shape()]],
  ['string|integer[]', ['a', [1]], [1, ['a']]],
  [optional({ type: 'string' }), ['a', undefined], [1]],
  [{ type: ['string', 'null'] }, ['a', null], [1]],
  [{ type: ['string', 'bigint'] }, ['a', 1n], [1]],
  [{ instanceof: Shape }, [new Shape()], [{}]],
  [{ instanceof: Date }, [new Date(0)], [new Date(NaN)]],
  [{ type: 'object', instanceof: Shape }, [new Shape()], [{}]],
  [{ enum: [] }, [], [1]],
  [{ enum: ['a', true, null, 1] }, ['a', true, null, 1], ['b', false, 2]],
  [{ enum: [1, NaN] }, [1, NaN], [2]],
  [{ enum: [1, 1n] }, [1, 1n], [2n]],
  [{ enum: NINE }, [9], [10]],
  [{ minimum: 1 }, [1, 1n, '0'], [0, 0n, NaN]],
  [{ type: 'number', minimum: 1, maximum: 2 }, [1, 2], [0, 3]],
  [{ type: 'number', exclusiveMinimum: 1, exclusiveMaximum: 3 }, [2], [1, 3]],
  [{ type: 'number', minimum: 1n }, [1], [0]],
  [{ type: ['number', 'string'], minimum: 1 }, [1, '0'], [0]],
  [{ multipleOf: 0.1 }, [0.3, 'a'], [0.35]],
  [{ minLength: 1 }, ['a', []], ['']],
  [{ minLength: 2 }, ['ab', '😀😀', 1], ['a', '😀']],
  [{ maxLength: 1 }, ['a', '😀', [1, 2]], ['ab']],
  [{ pattern: '^a' }, ['ab', 1], ['ba']],
  [{ minItems: 1, maxItems: 2 }, [[1], [1, 2], ''], [[], [1, 2, 3]]],
  [{ items: 'string', uniqueItems: true }, [['a', 'b']], [['a', 'a']]],
  [{ items: 'number' }, [[], [1, 2], 'a'], [['a'], [1, 'a'], new Array(1)]],
  [{ items: ['string', true, 'null'] }, [[], ['a'], ['a', 1, null, 1]], [[1], ['a', 1, 1]]],
  [{ items: ['string'], additionalItems: 'number' }, [['a', 1]], [[1], ['a', 'a']]],
  [{ items: { items: 'number' } }, [[[1]]], [[['a']]]],
  [{ properties: { a: { type: 'string' } } }, [{}, { a: undefined }, bare({}), 1], [{ a: 1 }]],
  [{ properties: { a: 'string' } }, [{ a: 'a' }], [{}, bare({ a: 1 })]],
  [{ properties: { a: 'string?' }, required: ['a'] }, [{ a: 'a' }], [{}]],
  [{ properties: { a: 'string|undefined' }, required: ['a'] }, [{ a: 'a' }], [{}]],
  [{ properties: { a: { minimum: 1 } }, required: ['a'] }, [{ a: 1 }], [{}, { a: 0 }]],
  [{ properties: { a: { type: ['string', 'undefined'] } }, required: ['a'] }, [{ a: 'a' }], [{}]],
  [{ required: ['a'] }, [{ a: 1 }, Object.create({ a: 1 }), []], [{}, { a: undefined }]],
  [{ properties: { a: true }, additionalProperties: false }, [{ a: 1 }], [{ b: 1 }]],
  [{ additionalProperties: 'string' }, [{ a: 'a' }, [1]], [{ a: 1 }]],
  [{ patternProperties: { a: 'string' } }, [{ a: 'a', b: 1 }], [{ a: 1 }]],
  [{ propertyNames: { maxLength: 1 }, properties: { ab: true } }, [{ a: 1 }], [{ ab: 1 }]],
  [
    { properties: { c: true }, patternProperties: { a: 'string' }, additionalProperties: false },
    [{ a: 'a', c: 1 }],
    [{ a: 1 }, { b: 'a' }],
  ],
  [{ allOf: [{ minimum: 1 }, { maximum: 2 }] }, [1], [0, 3]],
  [{ anyOf: [{ type: 'integer', minimum: 1 }, { items: 'null' }] }, [1, [null]], [[1]]],
  [{ anyOf: [{ type: 'integer', minimum: 1 }, 'null'] }, [1, null], [0]],
  [{ oneOf: ['integer', 'number', 'string'] }, [1.5, 'a'], [1, null]],
  [{ oneOf: [true, 'string'] }, [1], ['a']],
  [{ if: 'string', then: { minLength: 1 }, else: 'number' }, ['a', 1], ['', null]],
  [{ if: 'string', else: 'number' }, ['a', 1], [null]],
];

const tagged = (kind) => ({ properties: { next: SELF, kind: { const: kind } } });

/** Ajv decides these alone, and there is no inline test. */
const FOR_AJV = [
  [{ type: 'array', items: SELF }, [[[], [[]]]], [[[1]]]],
  [{ oneOf: ['a', 'b'].map(tagged) }, [{ kind: 'a', next: { kind: 'b' } }], [{ kind: 'c' }, {}]],
  [{ additionalProperties: SELF, type: 'object' }, [{ a: {} }], [{ a: 1 }]],
  [{ contains: 'string' }, [[1, 'a']], [[], [1]]],
  [{ items: { contains: 'string' } }, [[['a']]], [[['a'], []]]],
  [{ dependencies: { a: ['b'] } }, [{ b: 1 }, { a: 1, b: 1 }], [{ a: 1 }]],
  [{ dependencies: { a: { required: ['b'] } } }, [{ b: 1 }, { a: 1, b: 1 }], [{ a: 1 }]],
  [{ enum: [1, [1]] }, [1, [1]], [[2]]],
  [{ uniqueItems: true }, [[[1], [2]]], [[[1], [1]]]],
  [{ items: 'string|array', uniqueItems: true }, [['a', [2]]], [[[1], [1]]]],
  [{ items: ['array'], additionalItems: 'null', uniqueItems: true }, [[[]]], [[[], null, null]]],
];

/** Ajv asks the interpreter about these. */
const FOR_THE_INTERPRETER = [
  [{ contains: 'string', minContains: 2 }, [['a', 'b']], [['a']]],
  [{ contains: 'string', maxContains: 1 }, [['a']], [['a', 'b']]],
  [{ required: ['a', 'toString'] }, [{ a: 1, toString: 1 }], [{ a: 1 }]],
  [{ properties: { '\ud83d': 'null' } }, [{ '\ud83d': null }], [{}]],
  [{ propertyNames: { maxLength: 1 }, additionalProperties: SELF }, [{ a: {} }], [{ ab: {} }]],
  [{ required: [''] }, [{ '': 1 }], [{}]],
  [{ dependencies: { a: ['toString'] } }, [{}], [{ a: 1 }]],
  [{ dependencies: { toString: false } }, [{}], [{ toString: 1 }]],
  [{ unevaluatedProperties: false }, [{}], [{ a: 1 }]],
];

module.exports = { FOR_AJV, FOR_BOTH, FOR_THE_INTERPRETER };
