const { type } = require('arktype');
const { expect } = require('chai');
const { Type } = require('typebox');
const valibot = require('valibot');
const { z } = require('zod');
const { create, optional, signatureOf } = require('qualify');

function jsonOf(schema) {
  const json = signatureOf(create({ validate: [schema] }, (value) => value)).parameters[0].schema;
  expect(JSON.parse(JSON.stringify(json))).to.deep.equal(json);
  return json;
}

describe('a schema as JSON', () => {
  it('keeps a JSON Schema or a type name as it is', () => {
    const schema = { properties: { default: { type: 'string' }, tags: 'string[]' }, enum: [null] };
    expect(jsonOf(schema)).to.deep.equal(schema);
    expect(jsonOf(optional('integer[]'))).to.equal('integer[]');
    expect(jsonOf(Type.Optional(Type.String()))).to.deep.equal({ type: 'string' });
  });

  it('has a stand-in for each other kind, at any depth', () => {
    const isEven = (number) => number % 2 === 0;
    const items = [String, URL, isEven, z.string(), optional(Date), optional(undefined)];
    expect(jsonOf({ items }).items).to.deep.equal([
      'string',
      { instanceof: 'URL' },
      { predicate: 'isEven' },
      { standard: 'zod' },
      { allOf: ['date'], required: false },
      { allOf: [{}], required: false },
    ]);
    expect(jsonOf({ instanceof: [URL, 'Map'] })).to.deep.equal({ instanceof: ['URL', 'Map'] });
    expect(jsonOf({ instanceof: URL })).to.deep.equal({ instanceof: 'URL' });
  });

  it("keeps a Standard Schema's description", () => {
    const described = {
      zod: z.string().describe('A name'),
      valibot: valibot.pipe(valibot.string(), valibot.description('A name')),
      arktype: type('string').describe('A name'),
    };
    for (const [standard, schema] of Object.entries(described)) {
      expect(jsonOf(schema)).to.deep.equal({ standard, description: 'A name' });
    }
  });

  it('words the values that JSON cannot hold', () => {
    const examples = [1n, NaN, -0, undefined, new Date(0), new Map()];
    const schema = { pattern: /^a/, title: undefined, default: { log() {} }, examples };
    expect(jsonOf(schema)).to.deep.equal({
      pattern: '^a',
      default: '[an object]',
      examples: ['1n', 'NaN', 0, null, '1970-01-01T00:00:00.000Z', '[an instance of Map]'],
    });
  });

  it('turns a cycle into a $ref', () => {
    const list = { type: 'array' };
    list.items = list;
    expect(jsonOf({ properties: { 'a/b c': list } }).properties['a/b c'].items).to.deep.equal({
      $ref: '#/properties/a~1b%20c',
    });
  });
});
