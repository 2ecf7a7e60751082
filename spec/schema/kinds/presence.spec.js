const { expect } = require('chai');
const { z } = require('zod');
const { onBothPaths, qualify } = require('../../support/paths');
const { expectDefinitionError, expectVerdicts, linesOf } = require('../verdicts');

const { create, instance, optional, required, validate } = qualify;

onBothPaths('optional() and required()', () => {
  it('rule on undefined, and leave every other value to the schema', () => {
    const qualify = instance();
    const isText = (value) => value === undefined || value.length >= 0;
    for (const schema of ['string', 'string?', String, isText, z.string(), z.string().optional()]) {
      expectVerdicts(optional(schema), ['a', undefined], [1], qualify);
      expectVerdicts(required(schema), ['a'], [1, undefined], qualify);
    }
  });

  it('let the outer one win', () => {
    expectVerdicts(required(optional('string')), ['a'], [undefined], instance());
    expectVerdicts(optional(required('string')), [undefined], [null], instance());
  });

  it('make any value required, given no schema', () => {
    const take = instance().create({ validate: [required(undefined)] }, (value) => value);
    expect(take(null)).to.equal(null);
    expect(() => take()).to.throw('argument 1 (value) is required');
  });
});

describe('optional() and required()', () => {
  it('say that a value is required', () => {
    expect(linesOf(validate(undefined, required({})))).to.deep.equal(['(required) is required']);
  });

  it('override the rules of a JSON Schema for arguments, results and properties', () => {
    expectVerdicts(optional({ required: ['id'] }), [undefined], [{}]);
    expect(create({ returns: optional({ type: 'string' }) }, () => {})()).to.equal(undefined);
    const properties = { id: required({ type: 'integer' }), url: optional(URL) };
    expectVerdicts({ properties }, [{ id: 1 }], [{}, { id: 1, url: 'a' }]);
  });

  it('keep a default', () => {
    const echo = (schema) => create({ validate: [schema] }, (value) => value);
    expect(echo(optional(z.number().default(1)))()).to.equal(1);
    expect(echo(required({ default: 2 }))()).to.equal(2);
  });

  it('keep the rules of an argument list under args', () => {
    const args = required({ items: [{ type: 'string' }, 'integer'] });
    expect(create({ args }, () => 'ran')(undefined, 1)).to.equal('ran');
  });

  it('refuse keywords that were added to what they returned', () => {
    for (const schema of [{ ...optional('string'), minLength: 1 }, { '~presence': 'perhaps' }]) {
      expectDefinitionError(() => validate('', schema), 'with nothing added');
    }
  });
});
