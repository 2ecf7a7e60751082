const { expect } = require('chai');
const { judging } = require('./judging');

judging('the error of a keyword', (judge) => {
  const cases = [
    [1, { type: ['string', 'null'] }, '(type) must be a string or null, received a number'],
    [1, { instanceof: URL }, '(instanceof) must be an instance of URL, received a number'],
    [
      1,
      { instanceof: [class {}] },
      '(instanceof) must be an instance of its class, received a number',
    ],
    [1, false, '(false) is not allowed'],
    [1, { const: 'a' }, '(const) must be "a", received a number'],
    ['c', { enum: ['a', 'b'] }, '(enum) must be "a" or "b", received another string'],
    [null, { enum: [{}] }, '(enum) must be {}, received null'],
    [
      '',
      { enum: [...Array(12).keys()] },
      '(enum) must be 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 or 2 more, received a string',
    ],
    [0, { minimum: 1 }, '(minimum) must be at least 1, received a smaller number'],
    [NaN, { enum: [1] }, '(enum) must be 1, received NaN'],
    [NaN, { format: 'int32' }, '(format) must have the format int32, received NaN'],
    [
      1,
      { allOf: [{ type: 'object' }, { type: 'object' }] },
      '(type) must be an object, received a number',
    ],
    [{}, { allOf: [{ required: ['a'] }], required: ['a'] }, 'a (required) is required'],
    [NaN, { maximum: 1 }, '(maximum) must be at most 1, received NaN'],
    [
      1,
      { exclusiveMinimum: 1 },
      '(exclusiveMinimum) must be greater than 1, received an equal or smaller number',
    ],
    [
      1,
      { exclusiveMaximum: 1 },
      '(exclusiveMaximum) must be less than 1, received an equal or larger number',
    ],
    [3, { multipleOf: 2 }, '(multipleOf) must be a multiple of 2, received another number'],
    [
      0.11,
      { maxDecimal: 1 },
      '(maxDecimal) must have at most 1 decimal place, received a number with more',
    ],
    ['', { minLength: 1 }, '(minLength) must have at least 1 character, received an empty string'],
    [
      '😀',
      { minLength: 2 },
      '(minLength) must have at least 2 characters, received a shorter string',
    ],
    [
      'abc',
      { maxLength: 2 },
      '(maxLength) must have at most 2 characters, received a longer string',
    ],
    ['b', { pattern: '^a' }, '(pattern) must match /^a/, received another string'],
    ['b', { format: 'email' }, '(format) must have the format email, received another string'],
    [[], { minItems: 1 }, '(minItems) must have at least 1 item, received 0'],
    [{ a: 1 }, { maxProperties: 0 }, '(maxProperties) must have at most 0 properties, received 1'],
    [
      [1, 2, 1],
      { uniqueItems: true },
      '(uniqueItems) must have unique items, received equal items at 0 and 2',
    ],
    [[], { contains: {} }, '(contains) must contain at least 1 matching item'],
    [[1], { contains: {}, minContains: 2 }, '(minContains) must contain at least 2 matching items'],
    [
      [1, 1],
      { contains: {}, maxContains: 1 },
      '(maxContains) must contain at most 1 matching item',
    ],
    [[1, 2], { items: [{}], additionalItems: false }, '[1] (additionalItems) is not allowed'],
    [{}, { required: ['a'] }, 'a (required) is required'],
    [{ a: 1 }, { additionalProperties: false }, 'a (additionalProperties) is not allowed'],
    [{ a: 1 }, { unevaluatedProperties: false }, 'a (unevaluatedProperties) is not allowed'],
    [
      { a: undefined },
      { undefinedProperties: false },
      'a (undefinedProperties) must not be undefined',
    ],
    [{ a: 1 }, { dependentRequired: { a: ['b'] } }, 'b (dependentRequired) is required beside "a"'],
    [
      { b: 1 },
      { propertyNames: { const: 'a' } },
      'b (propertyNames) is not an allowed name (it must be "a")',
    ],
    [1, { not: { enum: [1, 2] } }, '(not) must not be 1 or 2'],
    [1, { disallow: 'number' }, '(disallow) must not be a number'],
    [1, { not: {} }, '(not) is not allowed'],
    [
      1,
      { not: { type: 'number', minimum: 0 } },
      '(not) must not match the schema that rules it out',
    ],
    [{ a: 1 }, { not: { required: ['a'] } }, '(not) must not have "a"'],
    [1, { if: {}, then: { maximum: 0 } }, '(maximum) must be at most 0, received a larger number'],
  ];
  for (const [value, schema, line] of cases) {
    it(`reads: ${line}`, () => judge.errors(value, schema, line));
  }
});

judging('the errors of a value', (judge) => {
  it('are all reported, with a number for an index and a string for a key', () => {
    const tags = { items: { type: 'string' } };
    const schema = { properties: { tags, more: tags }, additionalProperties: { $ref: '#' } };
    const { errors } = judge.validate({ tags: [1], 'a/b': { 0: { more: ['', 2] } } }, schema);
    expect(errors.map(({ path }) => path)).to.eql([
      ['tags', 0],
      ['a/b', '0', 'more', 1],
    ]);
  });

  it('are one where its type is wrong', () => {
    const schema = { type: 'string', enum: ['a'], allOf: [{ minimum: 2 }] };
    judge.errors(1, schema, '(type) must be a string, received a number');
  });

  it('show no content unless showValues is on', () => {
    judge.configure({ showValues: true });
    judge.errors(
      { a: 0 },
      { properties: { a: { minimum: 1 } } },
      'a (minimum) must be at least 1, received a smaller number (0)',
    );
  });
});

judging('a failed anyOf or oneOf', (judge) => {
  const shape = (kind, size) => ({
    type: 'object',
    required: ['kind', size],
    properties: { version: { const: 1 }, kind: { const: kind }, color: { enum: ['red', 'blue'] } },
  });
  const shapes = [shape('circle', 'radius'), shape('square', 'side'), { type: 'null' }];

  for (const keyword of ['anyOf', 'oneOf']) {
    const alternatives = `(${keyword}) must match one of its alternatives`;

    it(`reports the branch of ${keyword} that the type leaves`, () => {
      const schema = {
        [keyword]: ['string[]', { type: 'number', minimum: 1 }, URL, { enum: ['a'] }],
      };
      judge.errors([1], schema, '[0] (type) must be a string, received a number');
      judge.errors(0, schema, '(minimum) must be at least 1, received a smaller number');
      judge.errors('b', schema, '(enum) must be "a", received another string');
      judge.errors(
        {},
        schema,
        `(${keyword}) must be an array, a number, an instance of URL or a string, received an object`,
      );
    });

    it(`reports the branch of ${keyword} that a tag leaves, with all its errors`, () => {
      judge.errors(
        { kind: 'square', version: 2, color: 'green' },
        { [keyword]: shapes },
        'version (const) must be 1, received another number',
        'color (enum) must be "red" or "blue", received another string',
        'side (required) is required',
      );
    });

    it(`names the tags of ${keyword} where none fits`, () => {
      for (const value of [{ kind: 'star' }, {}]) {
        judge.errors(
          value,
          { [keyword]: shapes },
          `${alternatives} (kind must be "circle" or "square")`,
        );
      }
      const schema = { [keyword]: ['a', 'b', null].map((one) => ({ const: one })) };
      judge.errors('c', schema, `(${keyword}) must be "a" or "b", received another string`);
      judge.errors(1, schema, `(${keyword}) must be "a", "b" or null, received a number`);
    });

    it(`gives one entry for ${keyword} where several branches may be meant`, () => {
      const lacking = (keys) => ({
        items: { [keyword]: [...keys].map((key) => ({ required: [key] })) },
      });
      judge.errors([{}], lacking('ab'), `[0] ${alternatives} (a is required, or b is required)`);
      expect(judge.validate([{}], lacking('abcdef')).errors[0].message).to.match(
        /d is required, or …\)$/,
      );
    });
  }

  it('finds tags and types behind references and nested alternatives', () => {
    judge.define('circle', { allOf: [shapes[0]] });
    const others = { anyOf: [{ const: [] }, { const: Infinity }] };
    judge.verdicts({ oneOf: [{ $ref: 'circle' }, shapes[1], others] }, [[], Infinity], [1]);
    const schema = { oneOf: [{ $ref: 'circle' }, shapes[1], { anyOf: ['null', 'string'] }] };
    judge.errors({ kind: 'circle' }, schema, 'radius (required) is required');
  });

  it('tells apart more classes than it can ask about at once', () => {
    const classes = Array.from({ length: 40 }, () => class {});
    judge.verdicts(
      { oneOf: classes, not: () => false },
      classes.map((Class) => new Class()),
      [{}],
    );
  });

  it('says so where more than one branch of oneOf matches', () => {
    judge.errors(
      1,
      { oneOf: [{}, {}, {}] },
      '(oneOf) must match only one of its alternatives, not several',
    );
  });
});

judging('errorMessage', (judge) => {
  it('replaces the wording of every failure under its schema, the nearest first', () => {
    const properties = { a: 'string', b: { type: 'null', errorMessage: 'inner' } };
    const schema = { properties, required: ['c'], errorMessage: 'out\ner' };
    judge.errors(
      { a: 1, b: 1 },
      schema,
      'a (type) out\\ner',
      'b (type) inner',
      'c (required) out\\ner',
    );
    judge.errors(1, { type: 'string', errorMessage: 'flat' }, '(type) flat');
  });

  it('words a value that its own schema requires', () => {
    const a = { required: true, errorMessage: 'give it' };
    judge.errors({}, { properties: { a } }, 'a (required) give it');
    judge.errors(undefined, a, '(required) give it');
  });

  it('words a reason, and is silent under not', () => {
    const own = { minimum: 5, errorMessage: 'too low' };
    const alternatives = '(anyOf) must match one of its alternatives';
    judge.errors(
      1,
      { anyOf: [own, { maximum: 0 }] },
      `${alternatives} (too low, or it must be at most 0)`,
    );
    judge.errors(
      [1],
      { anyOf: [{ items: own }, { items: own }] },
      `${alternatives} ([0]: too low)`,
    );
    judge.verdicts({ not: own }, [1], [5]);
  });

  it('is ignored in any other form', () => {
    judge.errors(
      1,
      { type: 'null', errorMessage: { type: 'x' } },
      '(type) must be null, received a number',
    );
  });
});

judging('a key that fails propertyNames', (judge) => {
  it('is told each thing that is wrong with it', () => {
    judge.errors(
      { a: 1 },
      { propertyNames: { minLength: 2, pattern: '^b' } },
      'a (propertyNames) is not an allowed name (it must have at least 2 characters, or it must match /^b/)',
    );
  });
});
