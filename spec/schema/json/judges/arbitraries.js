const vm = require('node:vm');
const fc = require('fast-check');
const { optional, required } = require('qualify');

// Few keys and few values, so that a schema and a value often speak of the same thing.
const KEYS = ['a', 'b', 'ab', 'a', 'b', 'ab', '0', '', 'toString', '__proto__'];
const NUMBERS = [0, -0, 1, 2, 3, 1.5, 0.3, -1];
const TEXTS = ['', 'a', 'ab', 'abc', '😀', '😀😀', '\ud83d', '2020-02-30', '2020-02-28', 'a@b.co'];
const PRIMITIVES = [...NUMBERS, ...TEXTS, NaN, Infinity, -Infinity, 1n, 2n, true, false, null];
const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];
const OWN_TYPES = [
  'function',
  'plain',
  'date',
  'regexp',
  'bigint',
  'infinity',
  'symbol',
  'undefined',
  'any',
];
const DRAFTS = ['draft-04', 'draft-07', 'draft/2019-09', 'draft/2020-12'];

/** The names that the generated schemas use. */
const NAMES = {
  small: { type: 'integer', maximum: 1, required: true },
  pair: { type: 'object', properties: { a: 'string?' }, required: ['b'] },
  filled: { type: 'string', default: 'a' },
  texts: 'string[]?',
  tree: 'integer|tree[]',
  link: { properties: { a: 'link?', b: { enum: [1, 'a'] } } },
};

const among = (list) => fc.constantFrom(...list);
const few = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const distinct = (list) => fc.uniqueArray(among(list), { minLength: 1, maxLength: 3 });
const keyed = (keys, member) => few(fc.tuple(among(keys), member)).map(Object.fromEntries);

/** Ways in which JavaScript holds the same properties. */
const DISGUISES = [
  (fields) => Object.setPrototypeOf(fields, null),
  (fields) => Object.setPrototypeOf(fields, foreignPrototype),
  (fields) => Object.create(fields),
  (fields) => new Proxy(fields, {}),
  (fields) => Object.defineProperties(() => {}, Object.getOwnPropertyDescriptors(fields)),
  (fields) => {
    class WithGetters {}
    for (const [key, field] of Object.entries(fields)) {
      Object.defineProperty(WithGetters.prototype, key, { get: () => field });
    }
    return new WithGetters();
  },
];
const foreignPrototype = vm.runInNewContext('Object.prototype');
const cycles = [{ b: 1 }, [1]];
[cycles[0].a, cycles[1][1]] = cycles;
const ODD = [undefined, Symbol('a'), new Date(0), new Date(NaN), /a/, new Map(), new Array(2), {}];

const BUILT_IN = [new Date(2), new Set([1, 'a']), new Map([['a', 1]]), new ArrayBuffer(2)];

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: among(PRIMITIVES), weight: 4 },
    among([...ODD, ...cycles, [], Buffer.from('a')]),
    among(BUILT_IN),
    { arbitrary: few(tie('value')), weight: 2 },
    { arbitrary: keyed(KEYS, tie('value')), weight: 2 },
    fc.tuple(among(DISGUISES), keyed(KEYS, tie('value'))).map(([wear, fields]) => wear(fields)),
  ),
}));

function keywordsFor(part) {
  const [count, limit] = [fc.nat(3), among([...NUMBERS, 1n])];
  const list = few(part);
  return {
    any: {
      type: fc.oneof(among(TYPES), distinct([...TYPES, ...OWN_TYPES, 'small', 'pair'])),
      nullable: fc.boolean(),
      required: fc.boolean(),
      const: among(PRIMITIVES),
      enum: fc.array(among(PRIMITIVES), { maxLength: 12, size: 'max' }),
      instanceof: among([Map, Object, ['Date', Buffer]]),
      $ref: among(['#/definitions/shared', ...Object.keys(NAMES)]),
      ...{ allOf: list, anyOf: list, oneOf: list, not: part, disallow: among(TYPES) },
    },
    logic: { not: part, oneOf: list, anyOf: list, errorMessage: among(['is odd', 'is wrong']) },
    recursion: {
      items: among([{ $ref: '#' }, 'tree']),
      properties: keyed(KEYS, fc.oneof(part, among([{ $ref: '#' }, 'link?']))),
      additionalProperties: among([{ $ref: '#' }, false]),
    },
    rare: {
      ...{ contains: part, minContains: count, maxContains: count, const: among([[], { a: 1 }]) },
      ...{ unevaluatedProperties: part, unevaluatedItems: part, undefinedProperties: fc.boolean() },
      dependencies: keyed(KEYS, fc.oneof(distinct(KEYS), part)),
    },
    builtIn: {
      ...{ items: part, contains: part, minItems: count, maxItems: count, maxLength: count },
      ...{ propertyNames: part, additionalProperties: part, minProperties: count, minimum: limit },
    },
    conditional: { if: part, then: part, else: part },
    number: {
      ...{ minimum: limit, maximum: limit, multipleOf: among([2, 0.1, 1.5]) },
      exclusiveMinimum: fc.oneof(limit, fc.boolean()),
      exclusiveMaximum: fc.oneof(limit, fc.boolean()),
    },
    string: {
      ...{ minLength: count, maxLength: count, pattern: among(['^a', '^.$', /B/gi]) },
      format: among(['date', 'email', 'int32']),
    },
    dates: { format: fc.constant('date'), formatMinimum: among(['2020-02-28', '2021-01-01']) },
    array: {
      ...{ items: fc.oneof(part, list), prefixItems: list, additionalItems: part },
      ...{ minItems: count, maxItems: count, uniqueItems: fc.boolean() },
    },
    object: {
      ...{ properties: keyed(KEYS, part), required: distinct(KEYS), additionalProperties: part },
      ...{ patternProperties: keyed(['^a', 'b$'], part), propertyNames: part },
      ...{ minProperties: count, maxProperties: count },
    },
  };
}

/** Up to three keywords of one group, with or without the group's type. */
function someOf([group, keywords]) {
  const entries = Object.entries(keywords).map(([key, one]) => fc.tuple(fc.constant(key), one));
  const kinds = [Set, Map, Date, [Buffer, ArrayBuffer]].map((kind) => ({ instanceof: kind }));
  const types = TYPES.includes(group) ? [{}, { type: group }] : [{}];
  const typed = among(group === 'builtIn' ? kinds : types);
  return fc
    .tuple(typed, few(fc.oneof(...entries)))
    .map(([type, chosen]) => ({ ...type, ...Object.fromEntries(chosen) }));
}

const { json, part } = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      among([true, false, String, Date, Map, 'integer[]', 'string|null', 'number?', 'any']),
      among([...TYPES, ...OWN_TYPES, ...Object.keys(NAMES), 'small[]', 'pair?', 'pair|small[]']),
      among(TYPES).map((type) => ({ type })),
    ),
    { arbitrary: tie('json'), weight: 2 },
    fc.tuple(among([optional, required]), tie('part')).map(([rule, part]) => rule(part)),
  ),
  json: fc
    .array(fc.oneof(...Object.entries(keywordsFor(tie('part'))).map(someOf)), {
      minLength: 1,
      maxLength: 2,
    })
    .map((groups) => Object.assign({}, ...groups)),
}));

const draft = fc.option(among(DRAFTS), { freq: 2, nil: undefined });

const schema = fc.tuple(json, json, draft).map(([root, shared, name]) => ({
  ...(name && { $schema: `http://json-schema.org/${name}/schema#` }),
  definitions: { shared },
  ...root,
}));

/** Each keyword alone and beside its type, since a random mix seldom lets one of them decide. */
const SINGLE_KEYWORDS = Object.entries(keywordsFor(among(TYPES))).flatMap(([group, keywords]) =>
  Object.entries(keywords).flatMap(([keyword, values]) => {
    const isTyped = TYPES.includes(group);
    const samples = new Set(fc.sample(values, { seed: 1, numRuns: isTyped ? 8 : 2 }));
    const types = isTyped ? [{}, { type: group }] : [{}];
    return [...samples].flatMap((one) => types.map((type) => ({ ...type, [keyword]: one })));
  }),
);

module.exports = { NAMES, PRIMITIVES, SINGLE_KEYWORDS, part, schema, value };
