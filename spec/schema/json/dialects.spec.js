const { z } = require('zod');
const qualify = require('qualify');
const { DRAFTS, judgeOf, judging } = require('./judging');

judging('a schema without $schema', (judge) => {
  it('takes a tuple in the old form or the new', () => {
    for (const tuple of [
      { items: [{ type: 'string' }], additionalItems: { type: 'null' } },
      { prefixItems: [{ type: 'string' }], items: { type: 'null' } },
    ]) {
      judge.verdicts(tuple, [[], ['a'], ['a', null]], [[1], ['a', 1]]);
    }
  });

  it('takes exclusive bounds as booleans or numbers', () => {
    const old = { minimum: 1, exclusiveMinimum: true, maximum: 3, exclusiveMaximum: true };
    judge.verdicts(old, [2], [1, 3]);
    judge.verdicts({ exclusiveMinimum: 1, exclusiveMaximum: 3 }, [2], [1, 3]);
    judge.verdicts({ minimum: 1, exclusiveMinimum: false }, [1], [0]);
  });

  it('adds null to its type under nullable, and to nothing else', () => {
    judge.verdicts({ type: 'date', nullable: true }, [null, new Date()], [1]);
    judge.verdicts({ type: 'string', nullable: true, enum: ['a'] }, ['a'], [null]);
    judge.verdicts({ nullable: true, allOf: [{ type: 'string' }] }, ['a'], [null]);
  });

  it('takes the keywords of draft 03', () => {
    judge.verdicts(
      { extends: { minimum: 2 }, divisibleBy: 2, disallow: 'string' },
      [2],
      [0, 3, ''],
    );
    judge.verdicts({ type: ['null', { type: 'integer', minimum: 1 }] }, [null, 1], [0, 'a']);
  });

  it('takes the keywords of the json-schema package', () => {
    judge.verdicts({ maxDecimal: 2 }, [1.25, 19.99, 3, 1e21], [1.255, 1e-7]);
    judge.verdicts({ maxDecimal: 400 }, [1.255], []);
    judge.verdicts({ pattern: /^a/gi }, ['A', 'A', 'ab'], ['b']);
    judge.verdicts({ properties: { a: { requires: 'b' } } }, [{}, { a: 1, b: 1 }], [{ a: 1 }]);
    const requires = { required: ['b'] };
    judge.verdicts({ properties: { a: { requires } } }, [{}, { a: 1, b: 1 }], [{ a: 1 }]);
  });

  it('reads a string under dependencies as a property, not as a type', () => {
    judge.verdicts({ dependencies: { a: 'object' } }, [{ a: 1, object: 1 }, {}], [{ a: 1 }]);
  });

  it('applies the keywords beside a $ref', () => {
    judge.verdicts({ $ref: '#/$defs/a', maximum: 2, $defs: { a: { minimum: 1 } } }, [1], [0, 3]);
  });
});

judging('a schema with $schema', (judge) => {
  it("has the keywords of drafts 06 and 07, and qualify's own, in every draft", () => {
    for (const $schema of Object.values(DRAFTS)) {
      judge.verdicts({ $schema, if: { type: 'number' }, then: { const: 1 } }, [1, 'a'], [2]);
      judge.verdicts({ $schema, type: ['date', 'string'], format: 'email' }, [new Date()], ['a']);
      judge.verdicts({ $schema, items: URL, instanceof: 'Array' }, [[new URL('a:b')]], [[1], 1]);
    }
  });

  it('ignores the keywords of other drafts', () => {
    const $schema = DRAFTS[7];
    judge.verdicts(
      { $schema, prefixItems: [false], divisibleBy: 2, maxDecimal: 0 },
      [[1], 1.5],
      [],
    );
    judge.verdicts({ $schema, type: 'string', nullable: true }, ['a'], [null]);
  });

  it('keeps required: true beside a $ref whose other siblings it ignores', () => {
    const a = { $ref: '#/definitions/any', required: true, type: 'null' };
    const schema = { $schema: DRAFTS[3], properties: { a }, definitions: { any: {} } };
    judge.verdicts(schema, [{ a: 1 }], [{}]);
  });

  it('may stand inside a schema of another draft', () => {
    const old = { $schema: DRAFTS[4], minimum: 1, exclusiveMinimum: true, zzz: 1 };
    judge.verdicts({ items: old }, [[2]], [[1]]);
  });

  it('reads the format time as draft 03 does', () => {
    judge.verdicts({ $schema: DRAFTS[3], format: 'time' }, ['08:30:06'], ['8:30']);
  });

  it('may name a meta-schema that was defined', () => {
    const vocabulary = (name) => `https://json-schema.org/draft/2020-12/vocab/${name}`;
    const meta = (name, $vocabulary) => judge.define(name, { $schema: DRAFTS[2020], $vocabulary });
    meta('urn:whole', undefined);
    meta('urn:part', { [vocabulary('applicator')]: true, 'urn:optional': false });
    meta('urn:more', { 'urn:needed': true });
    judge.verdicts({ $schema: 'urn:whole', minimum: 1 }, [1], [0]);
    judge.verdicts({ $schema: 'urn:part', minimum: 1, items: false }, [0], [[1]]);
    judge.mistake({ $schema: 'urn:more' }, 'needs the unknown vocabulary "urn:needed"');
  });
});

describe('a defined schema', () => {
  it('keeps the settings under which it was read', () => {
    const judge = judgeOf(qualify.instance({ formats: { even: (text) => text.length % 2 === 0 } }));
    judge.define('pair', { format: 'even' });
    judge.configure({ formats: false });
    judge.verdicts({ items: { $ref: 'pair' } }, [['ab']], [['a']]);
  });
});

judging('a schema from another tool', (judge) => {
  it("is read as 2020-12 under OpenAPI 3.1's $schema", () => {
    const $schema = 'https://spec.openapis.org/oas/3.1/dialect/base';
    judge.verdicts({ $schema, prefixItems: [{ type: 'string' }], xml: {} }, [['a']], [[1]]);
  });

  it('is still the zod schema where z.toJSONSchema wrote it, and JSON Schema once it is spread', () => {
    const written = z.toJSONSchema(z.object({ a: z.string() }));
    judge.verdicts(written, [{ a: '', b: 1 }], [{ a: 1 }]);
    judge.verdicts({ ...written }, [{ a: '' }], [{ a: 1 }, { a: '', b: 1 }]);
  });
});
