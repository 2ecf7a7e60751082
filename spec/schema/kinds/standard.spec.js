const { type } = require('arktype');
const { expect } = require('chai');
const valibot = require('valibot');
const { z } = require('zod');
const { create, validate, validateAsync } = require('qualify');
const { expectVerdicts, linesOf } = require('../verdicts');

const libraries = {
  zod: {
    user: z.object({ tags: z.array(z.string()) }),
    text: z.string(),
    optionalText: z.string().optional(),
    length: z.string().transform((text) => text.length),
  },
  valibot: {
    user: valibot.object({ tags: valibot.array(valibot.string()) }),
    text: valibot.string(),
    optionalText: valibot.optional(valibot.string()),
    length: valibot.pipe(
      valibot.string(),
      valibot.transform((text) => text.length),
    ),
  },
  arktype: {
    user: type({ tags: 'string[]' }),
    text: type('string'),
    optionalText: type('string | undefined'),
    length: type('string').pipe((text) => text.length),
  },
};

const standard = (check) => ({ '~standard': { version: 1, vendor: 'own', validate: check } });
const placed = (schema) =>
  create({ defaults: 'right', validate: [schema, 'any?'] }, (first, second) => [first, second]);

describe('a Standard Schema', () => {
  for (const [name, { user, text, optionalText, length }] of Object.entries(libraries)) {
    describe(`of ${name}`, () => {
      it("reports the library's own message, with a path", () => {
        const value = { tags: ['a', 1] };
        const [{ message }] = user['~standard'].validate(value).issues;
        expect(validate(value, user).errors).to.deep.equal([
          { path: ['tags', 1], property: 'tags[1]', message, keyword: 'standard' },
        ]);
      });

      it("holds the library's own issue as params, which a log does not show", () => {
        const [own] = text['~standard'].validate(1).issues;
        const [issue] = validate(1, text).errors;
        expect(issue.params).to.be.instanceOf(own.constructor).and.have.all.keys(Object.keys(own));
        expect(Object.keys(issue)).not.to.include('params');
      });

      it('is asked about undefined', () => {
        expectVerdicts(text, ['a'], [undefined, 1]);
        expectVerdicts(optionalText, ['a', undefined], [null]);
      });

      it('makes a slot or a property required where it refuses undefined', () => {
        expect(placed(text)('a')).to.deep.equal(['a', undefined]);
        expect(placed(optionalText)('a')).to.deep.equal([undefined, 'a']);
        expectVerdicts({ properties: { text, optionalText } }, [{ text: '' }], [{}]);
      });

      it('hands on its output as a whole argument or result, and only checks when nested', () => {
        const validate = [length, { items: length }];
        expect(create({ validate }, (...given) => given)('abc', ['d'])).to.deep.equal([3, ['d']]);
        expect(create({ returns: length }, () => 'abc')()).to.equal(3);
      });
    });
  }

  it('is awaited where it is asynchronous, and is never a pass where it cannot be', async () => {
    const isShort = async (text) => text.length < 3;
    for (const schema of [
      z.string().refine(isShort, 'too long'),
      valibot.pipeAsync(valibot.string(), valibot.checkAsync(isShort, 'too long')),
    ]) {
      expect((await validateAsync('ab', schema)).valid).to.equal(true);
      expect(linesOf(await validateAsync('abc', schema))).to.deep.equal(['(standard) too long']);
      expect(() => validate('ab', schema))
        .to.throw()
        .with.property('code', 'ERR_QUALIFY_ASYNC_CHECK');
    }
  });

  it('is required where it throws, or answers with a promise, for undefined', () => {
    const throwing = standard((value) => ({ value: value.trim() }));
    expect(placed(throwing)(' a')).to.deep.equal(['a', undefined]);
    const rejecting = standard((value) => (value ? { value } : Promise.reject(new Error('no'))));
    expect(placed(rejecting)('a')).to.deep.equal(['a', undefined]);
  });

  it('fails where the answer is no result, or has an empty list of issues', () => {
    for (const answer of [undefined, true, { issues: [] }]) {
      const schema = standard(() => answer);
      expect(linesOf(validate(1, schema))).to.deep.equal([
        '(standard) must satisfy its schema, received a number',
      ]);
    }
  });

  it('reports at most 100 issues, each on one line', () => {
    const { errors } = validate(new Array(300).fill(1), z.array(z.string('one\ntwo')));
    expect(errors).to.have.length(100);
    expect(errors[0].message).to.equal('one\\ntwo');
  });

  it('names the type of a map key that cannot stand in a path', () => {
    const schema = valibot.map(valibot.any(), valibot.string());
    expect(validate(new Map([[{}, 1]]), schema).errors[0].path).to.deep.equal(['an object']);
  });
});
