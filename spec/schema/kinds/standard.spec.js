const { expect } = require('chai');
const sinon = require('sinon');
const valibot = require('valibot');
const { z } = require('zod');
const { create, validate, validateAsync } = require('qualify');
const { inEachMode } = require('../../support/modes');
const { expectFailure, thrownBy } = require('../../support/outcomes');
const { onBothPaths, qualify } = require('../../support/paths');
const { expectVerdicts, linesOf } = require('../verdicts');
const { libraries } = require('./libraries');

const standard = (check) => ({ '~standard': { version: 1, vendor: 'own', validate: check } });
const placed = (schema) =>
  create({ defaults: 'right', validate: [schema, 'any?'] }, (first, second) => [first, second]);

describe('a Standard Schema', () => {
  for (const [name, library] of Object.entries(libraries)) {
    const { user, text, optionalText, length, checked, awaited } = library;

    describe(`of ${name}`, () => {
      it("reports the library's own message, with a path", async () => {
        const value = { tags: ['a', 1] };
        const [{ message }] = (await user['~standard'].validate(value)).issues;
        expect(validate(value, user).errors).to.deep.equal([
          { path: ['tags', 1], property: 'tags[1]', message, keyword: 'standard' },
        ]);
      });

      it("holds the library's own issue as params, which a log does not show", () => {
        const [issue] = validate(1, text).errors;
        expect(issue.params.message).to.equal(issue.message);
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

      it('does not make a function with a callback wait', () => {
        // yup cannot tell whether a test of the user's will wait.
        const schema = name === 'yup' ? text : checked(Boolean);
        const options = { type: 'async', validate: [schema, 'function'] };
        expect(create(options, () => 'started')('a', sinon.spy())).to.equal('started');
      });

      onBothPaths('in a call', () => {
        inEachMode((wrap, mode) => {
          it('guards an argument and a result, whole and nested', async () => {
            const nested = { properties: { user } };
            const [good, bad] = [{ tags: ['a'] }, { tags: [1] }];
            const call = wrap({ validate: [user, nested], returns: text }, () => 'a');
            expect(await call(good, { user: good })).to.eql({ value: 'a' });
            expectFailure((await call(bad, { user: good })).error, 'ARGUMENT', /tags\[0\]/);
            expectFailure((await call(good, { user: bad })).error, 'ARGUMENT', /user\.tags\[0\]/);
            expectFailure((await wrap({ returns: text }, () => 1)()).error, 'RESULT');
          });

          it('runs each check once', async () => {
            const test = sinon.spy((given) => given !== 'bad');
            const call = wrap({ validate: [checked(test), { items: checked(test) }] }, () => 1);
            expect(await call('a', ['b'])).to.eql({ value: 1 });
            expect(test.args.map(([given]) => given)).to.eql(['a', 'b']);
            expectFailure((await call('c', ['bad'])).error, 'ARGUMENT');
            // arktype itself runs a failed check again, to collect its errors.
            expect(test.withArgs('bad').callCount).to.equal(name === 'arktype' ? 2 : 1);
          });

          if (!awaited || mode === 'basic') return;
          it('awaits an asynchronous check', async () => {
            const call = wrap({ validate: [awaited(async (given) => given !== 'bad')] }, () => 1);
            expect(await call('a')).to.eql({ value: 1 });
            expectFailure((await call('bad')).error, 'ARGUMENT');
          });
        });
      });

      if (!awaited) return;
      it('never passes an asynchronous check in a synchronous function', () => {
        const wrapper = qualify.create({ validate: [awaited(async () => true)] }, () => 1);
        expectFailure(
          thrownBy(() => wrapper('a')),
          'ASYNC_CHECK',
        );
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
