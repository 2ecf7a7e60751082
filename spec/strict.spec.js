const { expect } = require('chai');
const sinon = require('sinon');
const { Type } = require('@sinclair/typebox');
const { DRAFTS } = require('./schema/json/judging');
const { onBothPaths, qualify, strict } = require('./support/paths');

const list = (...values) => values;
const takes = (owner, schema, options) => owner.create({ validate: [schema], ...options }, list);

function expectFailure(work, code, text = '') {
  expect(work).to.throw(qualify.QualifyError, text).with.property('code', `ERR_QUALIFY_${code}`);
}

onBothPaths('qualify/strict', () => {
  afterEach(() => sinon.restore());

  describe('and undefined', () => {
    it("refuses it under a JSON Schema, as under a type name and unlike the root's", () => {
      for (const schema of [{ type: 'integer', minimum: 1 }, { enum: [1] }, {}, true]) {
        for (const owner of [qualify, strict, qualify, strict.instance()]) {
          expect(owner.validate(undefined, schema).valid).to.equal(owner === qualify);
        }
        expect(takes(strict, schema)(1)).to.eql([1]);
        expectFailure(takes(strict, schema), 'ARGUMENT', 'argument 1 is required');
        expect(takes(qualify, schema)()).to.eql([]);
      }
    });

    it('allows it where the schema says so', () => {
      const count = { type: 'integer', minimum: 1 };
      for (const schema of [
        strict.optional(count),
        { ...count, required: false },
        { ...count, type: ['integer', 'undefined'] },
        { anyOf: [count, 'undefined'] },
        { ...count, default: 1 },
        Type.Optional(Type.Integer()),
        undefined,
      ]) {
        expect(strict.validate(undefined, schema).valid).to.equal(true);
        expect(takes(strict, schema)).not.to.throw();
      }
    });

    it("keeps JSON Schema's rule for properties", () => {
      const schema = { type: 'object', properties: { size: { type: 'integer' } } };
      expect(takes(strict, schema)({ size: undefined })).to.eql([{ size: undefined }]);
    });

    it('refuses it in rest, last and validateAsync', async () => {
      const text = { type: 'string' };
      const join = strict.create({ rest: text, last: [text] }, list);
      expectFailure(() => join('a', undefined, 'b'), 'ARGUMENT');
      expectFailure(() => join('a', undefined), 'ARGUMENT');
      expect(await strict.validateAsync(undefined, text)).to.include({ valid: false });
    });

    it('places arguments and describes slots by that rule', () => {
      const validate = [strict.optional({ type: 'string' }), { type: 'string' }];
      const open = strict.create({ defaults: 'match', validate }, list);
      expect(open('a')).to.eql([undefined, 'a']);
      const { parameters } = strict.signatureOf(open);
      expect(parameters.map(({ required }) => required)).to.eql([false, true]);
    });
  });

  describe('and a schema that would check less than it seems to', () => {
    it('refuses a keyword that cannot apply to the type, of which the root only warns', () => {
      sinon.stub(process, 'emitWarning');
      const schema = { type: 'object', properties: { tags: { type: 'array', minLength: 1 } } };
      takes(qualify, schema);
      qualify.define('loosely tagged', schema);
      const text = 'properties.tags has "minLength", which has no effect on its type; did you mean';
      expectFailure(() => takes(strict, schema), 'DEFINITION', text);
      expectFailure(() => strict.define('loosely tagged', schema), 'DEFINITION', text);
      expectFailure(() => strict.instance().schema(schema), 'DEFINITION', text);
      takes(strict, { $schema: DRAFTS[7], ...schema });
    });

    it("refuses a whole schema with one type's keywords and no type", () => {
      const own = strict.instance();
      const open = { required: ['email'] };
      own.define('contact', open);
      const text = 'has "required" and no "type"';
      for (const schema of [
        open,
        'contact',
        { $ref: 'contact' },
        own.optional(open),
        { anyOf: ['string', open] },
        { if: { const: 1 }, else: open },
      ]) {
        expectFailure(() => takes(own, schema), 'DEFINITION', text);
        expectFailure(() => own.create({ returns: schema }, list), 'DEFINITION', text);
        expectFailure(() => own.validate(null, schema), 'DEFINITION', text);
        expectFailure(() => own.is(null, schema), 'DEFINITION', text);
        expectFailure(() => own.parse(null, schema), 'DEFINITION', text);
        expectFailure(() => own.obligate(schema), 'DEFINITION', text);
      }
      expectFailure(() => takes(own, { format: 'email' }), 'DEFINITION', 'has "format"');
      expect(takes(qualify, open)(null)).to.eql([null]);
    });

    it('finds that at the first call where a name is defined later', () => {
      const own = strict.instance();
      const early = takes(own, { $ref: 'late' });
      own.define('late', { minimum: 1 });
      expectFailure(() => early(1), 'DEFINITION', 'uses "late", which has "minimum" and no "type"');
      expectFailure(() => takes(own, { $ref: '#' })(1), 'DEFINITION', 'refers to itself');
    });

    it('takes any way of fixing the type, and asks for none in a part', () => {
      const own = strict.instance();
      const open = own.schema({ required: ['email'] });
      own.define('contact', open);
      for (const schema of [
        { ...open, type: 'any' },
        { ...open, instanceof: Object },
        { ...open, $schema: DRAFTS[7] },
        { ...open, const: { email: 'a' } },
        { ...open, anyOf: ['plain', URL] },
        { allOf: ['contact', (value) => value !== null] },
        { if: { type: 'object' }, then: open, else: false },
        { type: 'object', properties: { a: 'contact?', b: open } },
        { not: { type: 'null' }, required: true },
      ]) {
        expect(takes(own, schema, { args: { minItems: 1 } })({ email: 'a' })).to.have.length(1);
      }
      const Named = own.invariant({ required: ['name'] })(class {});
      expectFailure(() => new Named(), 'INVARIANT');
    });
  });

  describe('and the root', () => {
    it('share their names, each by its own rules', () => {
      qualify.define('from the root', { type: 'integer' });
      strict.define('from strict', { type: 'integer' });
      for (const $ref of ['from the root', 'from strict']) {
        expect(strict.validate(undefined, { $ref }).valid).to.equal(false);
        expect(qualify.validate(undefined, { $ref }).valid).to.equal(true);
      }
      expectFailure(() => strict.instance().schema('from strict'), 'DEFINITION');
    });

    it('read one signature each by its own rules, behind a name too', () => {
      const visitor = { type: 'function', signature: { validate: [{ type: 'integer' }] } };
      strict.define('a visitor', visitor);
      for (const schema of [visitor, 'a visitor']) {
        const walkOf = (owner) => owner.create({ validate: [schema] }, (visit) => visit());
        expect(walkOf(qualify)(list)).to.eql([]);
        expectFailure(() => walkOf(strict)(list), 'ARGUMENT');
        expect(walkOf(qualify)(list)).to.eql([]);
      }
    });

    it('share their settings, whichever is configured', () => {
      const count = takes(strict, { type: 'integer' });
      try {
        qualify.configure({ disabled: true, formats: { shout: /^[A-Z]+$/ } });
        expect(count('a')).to.eql(['a']);
        expect(strict.validate('a', { type: 'string', format: 'shout' }).valid).to.equal(false);
        expect(strict.validate(undefined, { type: 'string' }).valid).to.equal(false);
        strict.configure({ disabled: undefined });
        expectFailure(takes(qualify, 'string'), 'ARGUMENT');
      } finally {
        qualify.configure({ disabled: undefined, formats: undefined });
      }
    });

    it('share their error classes, and mix in a union', () => {
      expect(strict.QualifyError).to.equal(qualify.QualifyError);
      const either = qualify.union(takes(strict, { type: 'integer' }), () => 'other');
      expect([either(1), either()]).to.eql([[1], 'other']);
    });
  });
});
