const { expect } = require('chai');
const { typeText } = require('../../../lib/tools/docs/type-text');

describe('a type on a reference page', () => {
  const tagged = (kind) => ({
    required: ['kind'],
    properties: { kind: { const: kind }, 'a-b': true },
  });
  const TYPES = [
    ['string|null?', 'string | null'],
    [true, 'any'],
    [false, 'never'],
    [{ enum: [] }, 'never'],
    [{ type: ['string', 'integer'], nullable: true }, 'string | integer | null'],
    [{ enum: ['a', 1] }, '"a" | 1'],
    [{ type: 'array' }, 'array'],
    [{ items: { type: ['string', 'null'] } }, '(string | null)[]'],
    [{ prefixItems: ['string', { instanceof: ['URL', 'Buffer'] }] }, '[string, URL | Buffer]'],
    [{ type: 'object', additionalProperties: 'number' }, 'Record<string, number>'],
    [{ oneOf: [tagged(1), 'null'] }, '{ kind: 1, "a-b"?: any } | null'],
    [{ allOf: [{ $ref: 'user' }, 'plain|date'] }, 'user & (plain | date)'],
    [{ $ref: '#/$defs/a~1b', $defs: { 'a/b': { items: { $ref: '#/$defs/a~1b' } } } }, 'a~1b[]'],
    [{ type: 'array', items: { $ref: '#' } }, 'array[][]'],
  ];
  for (const [schema, type] of TYPES) {
    it(`reads ${type} for ${JSON.stringify(schema)}`, () => {
      expect(typeText(schema)).to.equal(type);
    });
  }
});
