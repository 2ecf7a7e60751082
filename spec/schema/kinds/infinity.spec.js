const { expect } = require('chai');
const { judging } = require('../json/judging');
const { qualify, strict } = require('../../support/paths');

judging('the type infinity', (judge) => {
  it('takes the two infinities and nothing else', () => {
    judge.verdicts('infinity', [Infinity, -Infinity], [NaN, Number.MAX_VALUE, 'Infinity', null]);
    judge.verdicts('(integer|infinity)[]', [[1, Infinity]], [[1.5], [NaN]]);
    judge.errors(
      1.5,
      'integer|infinity',
      '(type) must be an integer or an infinity, received a number',
    );
  });

  it('is held to bounds, under qualify/strict too', () => {
    const limit = { type: ['integer', 'infinity'], minimum: 1 };
    judge.verdicts(limit, [1, Infinity], [0, -Infinity, NaN]);
    judge.verdicts({ type: 'infinity', maximum: 0 }, [-Infinity], [Infinity]);
    const take = strict.create({ validate: [{ type: 'infinity', minimum: 1 }] }, (value) => value);
    expect(take(Infinity)).to.equal(Infinity);
    expect(() => take(-Infinity)).to.throw('must be at least 1, received -Infinity');
    expect(qualify.signatureOf(take).parameters[0].schema).to.include({ type: 'infinity' });
  });

  it('gives way to a definition, also in a schema that was read before', () => {
    const schemas = [
      'infinity',
      'infinity|null',
      { type: 'infinity' },
      { type: ['infinity', 'null'] },
    ];
    for (const schema of schemas) judge.verdicts(schema, [-Infinity], ['∞']);
    judge.define('infinity', { enum: [Infinity, '∞'] });
    for (const schema of schemas) judge.verdicts(schema, [Infinity, '∞'], [-Infinity]);
    expect(() => judge.define('infinity', 'number')).to.throw('differs from the schema');
  });

  it('gives way in the schema that is and parse saw last', () => {
    const { define, is, parse } = qualify.instance();
    const [schema, value] = [{ properties: { limit: 'infinity' } }, { limit: Infinity }];
    expect([is(value, schema), parse(value, schema)]).to.eql([true, value]);
    define('infinity', 'string');
    expect(is(value, schema)).to.equal(false);
    expect(() => parse(value, schema)).to.throw('must be a string');
  });

  it('may be defined in terms of itself, as any name', () => {
    judge.define('infinity', { type: 'array', items: 'infinity' });
    judge.verdicts('infinity', [[[]]], [Infinity, [Infinity]]);
  });
});
