const { expect } = require('chai');
const qualify = require('qualify');
const { expectDefinitionError } = require('../verdicts');
const { DRAFTS, judgeOf } = require('./judging');

describe('a malformed JSON Schema', () => {
  const mistakes = [
    [{ typ: 'string' }, 'has an unknown keyword "typ"; did you mean "type"?'],
    [{ street: 'string' }, 'unknown keyword "street"; a property belongs under "properties"'],
    [{ zzz: 1 }, /unknown keyword "zzz"$/],
    [{ $async: true }, 'unknown keyword "$async"'],
    [{ properties: { a: { minimun: 1 } } }, 'properties.a has an unknown keyword "minimun"'],
    [{ items: [{}, 'strng'] }, 'items[1] has an unknown type "strng"; did you mean "string"?'],
    [{ $defs: { a: { not: null } } }, '$defs.a.not must be a schema, received null'],
    [{ not: [] }, 'not must be a schema, received an array'],
    [{ type: 'strng' }, 'type has an unknown type "strng"; did you mean "string"?'],
    [{ type: ['null', 'toString'] }, 'type[1] has an unknown type "toString"'],
    [{ type: [] }, 'type must not be an empty list'],
    [{ type: 5 }, 'type must be the name of a type, received 5'],
    [{ type: [{ typ: 1 }] }, 'type[0] has an unknown keyword'],
    [{ format: 'emial' }, 'format has an unknown format "emial"; did you mean "email"?'],
    [{ format: /a/ }, 'format must be the name of a format'],
    [{ minimum: '1' }, 'minimum must be a number, received a string'],
    [{ minimum: NaN }, 'minimum must be a number, received NaN'],
    [{ exclusiveMinimum: '1' }, 'must be a number or a boolean'],
    [{ multipleOf: 0 }, 'multipleOf must be a number above 0, received 0'],
    [{ multipleOf: Infinity }, 'must be a number above 0'],
    [{ minLength: -1 }, 'minLength must be an integer of 0 or more, received -1'],
    [{ maxItems: 1.5 }, 'must be an integer of 0 or more'],
    [{ pattern: '(' }, 'pattern is not a valid regular expression'],
    [{ pattern: 1 }, 'pattern must be a string or a RegExp'],
    [{ patternProperties: { '(': {} } }, 'patternProperties["("] is not a valid regular'],
    [{ uniqueItems: 'yes' }, 'uniqueItems must be true or false'],
    [{ enum: 'a' }, 'enum must be an array'],
    [{ instanceof: undefined }, 'instanceof must be a class, received undefined'],
    [{ type: 'function', required: ['use'] }, 'asks for properties of a function'],
    [{ type: 'function', properties: { use: 'function' } }, 'asks for properties of a function'],
    [{ type: 'string[]' }, '"string[]"; a name with [], | or ? is a whole schema'],
    [Object.create({ type: 'string' }), 'a JSON Schema must be a plain object'],
    [{ const: undefined }, 'const is undefined'],
    [{ required: 'a' }, 'required must be true, false or a list of property names'],
    [{ required: ['a', 1] }, 'required[1] must be a property name, received a number'],
    [{ dependentRequired: { a: 'b' } }, 'dependentRequired.a must be a list of property names'],
    [{ dependencies: { a: [1] } }, 'dependencies.a[0] must be a property name'],
    [{ dependencies: [] }, 'dependencies must be a plain object'],
    [{ requires: ['a'] }, 'requires must be a property name or a schema'],
    [{ properties: [] }, 'properties must be a plain object'],
    [{ anyOf: [] }, 'anyOf must not be an empty list'],
    [{ oneOf: {} }, 'oneOf must be an array of schemas'],
    [{ allOf: {} }, 'allOf must be an array of schemas'],
    [{ $ref: 1 }, '$ref must be a string'],
    [{ signature: 'x' }, 'signature must be an object of options'],
    [{ instanceof: 'URl' }, 'instanceof names no global class: "URl"; did you mean "URL"?'],
    [{ instanceof: () => true }, "must be a class or a global class's name"],
    [{ instanceof: [] }, 'instanceof must not be an empty list'],
    [{ prefixItems: [{}], items: [{}] }, 'has both prefixItems and a list as items'],
    [{ prefixItems: [{}], additionalItems: false }, 'where the keyword is "items"'],
    [{ items: qualify.optional({ typ: 1 }) }, 'items has an unknown keyword "typ"'],
    [{ items: { ...qualify.optional('string'), minLength: 1 } }, 'with nothing added'],
    [{ '~refine': [1] }, 'must be a list of { check }'],
    [{ $schema: 'https://example.com/mine' }, 'which is none of the drafts'],
    [{ $schema: DRAFTS[7], minimum: '1' }, 'minimum must be a number'],
    [{ $schema: DRAFTS[7], exclusiveMinimum: true }, 'exclusiveMinimum must be a number'],
    [{ $schema: DRAFTS[7], type: [{}] }, 'type[0] must be the name of a type'],
    [
      { $schema: DRAFTS[2020], items: [{}] },
      'items is a list, which draft 2020-12 calls "prefixItems"',
    ],
  ];
  for (const [schema, text] of mistakes) {
    it(`is refused when it is read: ${text}`, () => {
      expectDefinitionError(() => qualify.schema(schema), text);
    });
  }

  it('is named by its place in the options', () => {
    const options = { validate: ['string', { properties: { port: { type: 'intger' } } }] };
    expectDefinitionError(
      () => qualify.create(options, (host, settings) => {}),
      'validate[1].properties.port.type has an unknown type "intger"',
    );
  });
});

describe('a well-formed JSON Schema', () => {
  const { verdicts } = judgeOf(qualify);

  it('may have extensions, annotations of OpenAPI, and keywords that are undefined', () => {
    const annotations = { 'x-a': { typ: 1 }, '~b': 1, example: 1, xml: {}, discriminator: {} };
    verdicts({ type: 'string', minLength: undefined, zzz: undefined, ...annotations }, [''], [1]);
  });

  it('may have data and properties that look like keywords', () => {
    const properties = { type: { const: { typ: 1 } }, required: { default: { $ref: 'x' } } };
    verdicts({ properties }, [{ type: { typ: 1 } }, {}], [{ type: 1 }]);
  });

  it('may have unknown keywords and formats under $schema, or without strictSchema', () => {
    const unknown = { type: 'string', zzz: 1, format: 'zzz', $async: true };
    verdicts({ $schema: DRAFTS[7], ...unknown }, ['a'], [1]);
    verdicts({ $schema: 'http://json-schema.org/schema#', ...unknown }, ['a'], [1]);
    judgeOf(qualify.instance({ strictSchema: false })).verdicts(unknown, ['a'], [1]);
  });

  it('may name any format where none is checked', () => {
    judgeOf(qualify.instance({ formats: false })).verdicts({ format: 'zzz' }, ['a'], []);
  });

  it('is not read for keywords that Object.prototype has been given', () => {
    Object.prototype.minimum = 5;
    try {
      expect(qualify.instance({}).validate(1, { maximum: 2 }).valid).to.equal(true);
    } finally {
      delete Object.prototype.minimum;
    }
  });
});
