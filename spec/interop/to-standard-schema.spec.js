const { expect } = require('chai');
const { instance, QualifyError, validate } = require('qualify');
const { toJsonSchema, toStandardSchema } = require('qualify/interop');
const { z } = require('zod');

const standardOf = (...given) => toStandardSchema(...given)['~standard'];

describe('toStandardSchema', () => {
  const query = {
    type: 'object',
    properties: { tags: 'string[]', limit: { type: 'integer', default: 10 } },
  };

  it('answers at once with what parse returns', () => {
    expect(standardOf(query)).to.include({ version: 1, vendor: 'qualify' });
    expect(standardOf(query).validate({ tags: [] })).to.eql({ value: { tags: [], limit: 10 } });
    const { value } = standardOf(query, { coerce: true }).validate({ tags: 'a', limit: '5' });
    expect(value).to.eql({ tags: ['a'], limit: 5 });
    expect(standardOf(z.string().trim()).validate(' a ')).to.eql({ value: 'a' });
  });

  it('lists every issue with its path, and refuses a missing value', () => {
    const { issues } = standardOf(query).validate({ tags: [1], limit: '5' });
    expect(issues.map(({ path }) => path)).to.eql([['tags', 0], ['limit']]);
    expect(standardOf(query).validate(undefined).issues[0]).to.include({ message: 'is required' });
  });

  it('answers with a promise where a check does', async () => {
    const standard = standardOf({ properties: { name: async (name) => name !== 'admin' } });
    expect(await standard.validate({ name: 'ada' })).to.eql({ value: { name: 'ada' } });
    expect((await standard.validate({ name: 'admin' })).issues[0].path).to.eql(['name']);
  });

  it("uses an instance's names, also one that is defined later, and checks under disabled", () => {
    const own = instance({ disabled: true, showValues: true });
    const standard = standardOf({ $ref: 'port' }, { instance: own });
    expect(() => standard.validate(1)).to.throw(QualifyError, 'toStandardSchema(): schema.$ref');
    own.define('port', 'integer');
    expect(standard.validate('http').issues[0].message).to.include('"http"');
  });

  it('gives what toJsonSchema gives, and fails for a predicate only when it is asked', () => {
    for (const target of ['draft-07', 'draft-2020-12']) {
      expect(standardOf(query).jsonSchema.input({ target })).to.eql(
        toJsonSchema(query, { target }),
      );
    }
    const { jsonSchema } = standardOf(Number.isInteger);
    expect(() => jsonSchema.output()).to.throw(
      QualifyError,
      'toStandardSchema(): schema is a predicate',
    );
    expect(() => jsonSchema.input({ target: 'openapi-3.0' })).to.throw('options.target must be');
    const lenient = standardOf(Number.isInteger, { unrepresentable: 'any' });
    expect(lenient.jsonSchema.input({ target: 'draft-07' })).to.have.all.keys('$schema');
  });

  it('is a schema for qualify too', () => {
    expect(
      validate({ q: {} }, { properties: { q: toStandardSchema(query) } }).errors[0].property,
    ).to.equal('q.tags');
  });

  it('refuses a bad schema at once', () => {
    expect(() => toStandardSchema({ typ: 'string' })).to.throw(
      'toStandardSchema(): schema has an unknown keyword',
    );
  });
});
