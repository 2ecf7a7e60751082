const Ajv = require('ajv');
const addKeywords = require('ajv-keywords');
const { expect } = require('chai');
const { instance } = require('qualify');
const sinon = require('sinon');
const { expectDefinitionError, expectVerdicts, linesOf } = require('../verdicts');
const { DRAFTS } = require('./judging');

describe('the setting ajv', () => {
  let ajv, qualify, isEven;
  beforeEach(() => {
    isEven = sinon.fake((_, number) => number % 2 === 0);
    ajv = new Ajv({ strict: true })
      .addKeyword({ keyword: 'even', type: 'number', schemaType: 'boolean', validate: isEven })
      .addKeyword({ keyword: 'pair', macro: () => ({ type: 'array', items: { type: 'null' } }) })
      .addFormat('upper', /^[A-Z]+$/)
      .addFormat('email', () => false);
    qualify = instance({ ajv });
  });
  const lines = (value, schema) => linesOf(qualify.validate(value, schema));

  it('judges its own keywords and formats at any depth, with its errors', () => {
    const properties = { a: { even: true }, b: { format: 'upper' }, c: { pair: true }, d: URL };
    expect(lines([{ a: 1, b: 'b', c: [1] }], { items: { properties } })).to.eql([
      '[0].a (even) must pass "even" keyword validation',
      '[0].b (format) must match format "upper"',
      '[0].c[0] (type) must be null, received a number',
      '[0].c (pair) must pass "pair" keyword validation',
      '[0].d (required) is required',
    ]);
    expectVerdicts({ $schema: DRAFTS[7], not: { even: true } }, [1], [2, 'no number'], qualify);
  });

  it('leaves to qualify what qualify knows, and what a $ref of draft 07 hides', () => {
    expectVerdicts({ format: 'email', multipleOf: 0.01 }, ['a@b.co', 19.99], ['a'], qualify);
    const hidden = { $schema: DRAFTS[7], $ref: '#/definitions/a', definitions: { a: {} } };
    expectVerdicts({ ...hidden, even: true }, [1], [], qualify);
    expectDefinitionError(() => qualify.schema({ odd: true }), 'unknown keyword "odd"');
  });

  it('runs a keyword once for each place, in a prepared wrapper too', () => {
    const wrapper = qualify.create({ validate: [{ items: { even: true } }] }, (list) => list);
    qualify.prepare(wrapper);
    expect(() => wrapper([2, 3, 4])).to.throw('[1]');
    expect(isEven.args.map(([, number]) => number)).to.eql([2, 3, 4]);
  });

  it('hands a keyword the keywords that it depends on, and awaits an asynchronous one', async () => {
    const validate = async (_, text, { format }) => text === format;
    ajv.addKeyword({
      keyword: 'own',
      type: 'string',
      async: true,
      dependencies: ['format'],
      validate,
    });
    const schema = { own: true, format: 'upper' };
    const { errors } = await qualify.validateAsync('A', schema);
    expect(errors.map(({ keyword }) => keyword)).to.eql(['own']);
  });

  it('refuses a keyword that changes values, or whose value that Ajv refuses', () => {
    ajv.addKeyword({ keyword: 'trim', modifying: true, validate: () => true });
    ajv.addKeyword({ keyword: 'transform', validate: () => true });
    for (const keyword of ['trim', 'transform']) {
      const reading = () => qualify.schema({ items: { [keyword]: true } });
      expectDefinitionError(reading, `items.${keyword} changes values`);
    }
    expectDefinitionError(() => qualify.validate(1, { even: 1 }), 'even is refused by the Ajv');
  });

  it('lets a keyword read the others of that Ajv beside it', () => {
    const compile =
      (limit, { open }) =>
      (number) =>
        open ? number < limit : number <= limit;
    ajv.addKeyword({ keyword: 'upTo', type: 'number', compile }).addKeyword({ keyword: 'open' });
    expectVerdicts({ upTo: 2, open: true, even: true }, [0, 'a'], [1, 2], qualify);
  });

  describe('with ajv-keywords', () => {
    beforeEach(() => {
      qualify = instance({ ajv: addKeywords(new Ajv({ $data: true, strictTypes: false })) });
    });

    it('runs select once, with its cases and its default', () => {
      const selectCases = { a: { required: ['x'] } };
      const schema = { select: { $data: '0/kind' }, selectCases, selectDefault: false };
      expectVerdicts(schema, [{ kind: 'a', x: 1 }], [{ kind: 'b' }], qualify);
      expect(lines({ kind: 'a' }, schema)).to.eql(['x (required) is required']);
    });

    it('takes allRequired beside properties of any kind', () => {
      const schema = { properties: { a: 'string?', b: { $ref: '#' } }, allRequired: true };
      expectVerdicts(schema, [{ a: 'a', b: 1 }], [{ b: 1 }, { a: 1, b: 1 }], qualify);
    });

    it('refuses, inside a keyword, what would change the value or mean something else', () => {
      const reading = (inner) => () => qualify.schema({ deepProperties: { '/a': inner } });
      expectDefinitionError(reading({ transform: ['trim'] }), 'transform changes values');
      expectDefinitionError(reading({ $ref: '#' }), '$ref refers to "#", which the Ajv');
      expectDefinitionError(reading({ const: { $data: '/b' } }), '$data refers to "/b"');
    });
  });

  it('says that such a keyword needs generated code, where there may be none', () => {
    const { schema } = instance({ ajv, codegen: false });
    expectDefinitionError(() => schema({ even: true }), 'needs generated code');
    expect(schema({ type: 'number' })).to.eql({ type: 'number' });
  });

  it('must be an Ajv, and can be taken back', () => {
    expectDefinitionError(() => instance({ ajv: Ajv }), 'must be an instance of Ajv 8');
    qualify.configure({ ajv: undefined });
    expectDefinitionError(() => qualify.schema({ even: true }), 'unknown keyword "even"');
  });
});
