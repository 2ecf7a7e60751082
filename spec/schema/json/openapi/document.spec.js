const { expect } = require('chai');
const { expectDefinitionError } = require('../../verdicts');
const { DRAFTS, judging } = require('../judging');
const { api, documentWith, requiring, to } = require('./documents');

const ID = { type: 'integer', minimum: 1 };
const json = (schema) => ({ content: { 'application/json': { schema } } });
const JSON_SCHEMA = 'content/application~1json/schema';

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

judging('an OpenAPI document', (judge) => {
  const define = (...parts) => judge.define('api', documentWith(...parts));

  for (const openapi of ['3.0.0', '3.1.1', '3.2.0', 3.1]) {
    it(`of version ${openapi} is defined whole`, () => {
      define({ Id: ID }, { openapi, servers: [], tags: [], security: [] });
      judge.verdicts(api('Id'), [1], [0, '1']);
    });
  }

  it('of another version is refused', () => {
    const problem = 'schema.openapi must be a version of 3.0, 3.1 or 3.2, received';
    expectDefinitionError(() => define({}, { openapi: '3.10.0' }), `${problem} "3.10.0"`);
    expectDefinitionError(() => define({}, { openapi: {} }), `${problem} an object`);
  });

  it('may be defined before or after its use, and again as it was', () => {
    const twice = judge.create({ validate: [api('Id')] }, (id) => id * 2);
    define({ Id: ID });
    define({ Id: ID });
    expect(twice(2)).to.equal(4);
    expectDefinitionError(() => define({}), 'differs from the schema that already has the name');
  });

  it('is never changed, and does not follow later changes', () => {
    const id = { readOnly: true, allOf: [to('Id')], nullable: true };
    const Pet = { ...requiring('id'), properties: { id } };
    const given = documentWith({ Id: { ...ID }, Pet });
    judge.define('frozen', deepFreeze(structuredClone(given)));
    judge.define('api', given);
    given.components.schemas.Id.minimum = 9;
    for (const $ref of ['api#/components/schemas/Pet', 'frozen#/components/schemas/Pet']) {
      judge.verdicts({ $ref }, [{}, { id: null }, { id: 1 }], [{ id: 0 }]);
    }
    judge.define('api', documentWith({ Id: ID, Pet }));
  });

  it('has schemas under paths, webhooks, callbacks and every section of components', () => {
    const get = { parameters: [{ schema: ID }], responses: { default: json(to('Id')) } };
    const callbacks = { done: { '{$url}': { post: { requestBody: json(ID) } } } };
    const components = {
      schemas: { Id: ID },
      headers: { Page: { schema: ID } },
      mediaTypes: { Lines: { itemSchema: ID } },
    };
    const paths = { '/pets/{id}': { get, query: { callbacks } } };
    define({}, { paths, components, webhooks: { born: { get } }, 'x-more': { format: ID } });
    const pointers = [
      'paths/~1pets~1{id}/get/parameters/0/schema',
      `paths/~1pets~1%7Bid%7D/get/responses/default/${JSON_SCHEMA}`,
      `paths/~1pets~1{id}/query/callbacks/done/{$url}/post/requestBody/${JSON_SCHEMA}`,
      'webhooks/born/get/parameters/0/schema',
      'components/headers/Page/schema',
      'components/mediaTypes/Lines/itemSchema',
      'x-more/format',
    ];
    for (const pointer of pointers) judge.verdicts({ $ref: `api#/${pointer}` }, [1], [0]);
  });

  it('lets a pointer go on through a response that is only a $ref', () => {
    const responses = {
      Found: { $ref: '#/components/responses/One' },
      One: json(ID),
      Loop: { $ref: '#/components/responses/Loop' },
      Spiral: { $ref: '#/components/responses/Spiral/content' },
    };
    define({}, { components: { responses } });
    const inside = (name) => ({ $ref: `api#/components/responses/${name}/${JSON_SCHEMA}` });
    judge.verdicts(inside('Found'), [1], [0]);
    judge.mistake(inside('Loop'), 'is not in that document');
    judge.mistake(inside('Spiral'), 'is not in that document');
  });

  it('ignores unknown keywords and formats, and malformed annotations', () => {
    const odd = { type: 'string', format: 'snowflake', faker: 1, description: null, extends: 1 };
    define({ Odd: odd, Mail: { format: 'email' } });
    judge.verdicts(api('Odd'), [''], [1]);
    judge.verdicts(api('Mail'), ['a@example.com'], ['a']);
  });

  it('ignores a default that fails its schema, and fills the others', () => {
    const properties = { url: { format: 'uri', default: '' }, page: { ...ID, default: 1 } };
    define({ Query: { properties, default: {} }, Pet: { ...requiring('name'), default: {} } });
    const same = (value) => value;
    expect(judge.create({ validate: [api('Query')] }, same)()).to.eql({ page: 1 });
    expect(() => judge.create({ validate: [api('Pet')] }, same)()).to.throw('required');
  });

  it('takes both forms of an exclusive bound, and applies what stands beside a $ref', () => {
    const Old = { minimum: 1, exclusiveMinimum: true };
    define({ Id: ID, Old, New: { exclusiveMinimum: 1 }, Small: { ...to('Id'), maximum: 2 } });
    for (const name of ['Old', 'New']) judge.verdicts(api(name), [2], [1]);
    judge.verdicts(api('Small'), [2], [0, 3]);
  });

  it('is read by the draft that jsonSchemaDialect or $schema names', () => {
    const Small = { ...to('Id'), maximum: 2 };
    const $schema = 'https://spec.openapis.org/oas/3.2/dialect/2025-09-17';
    define({ Id: ID, Small, Own: { ...Small, $schema } }, { jsonSchemaDialect: DRAFTS[7] });
    judge.verdicts(api('Small'), [3], [0]);
    judge.verdicts(api('Own'), [2], [3]);
  });

  it('follows $anchor and $id, wherever they stand', () => {
    const $id = 'https://example.com/tag';
    const properties = { id: to('Id'), name: { $ref: '#/$defs/name' } };
    const parameters = [{ schema: { $anchor: 'page', ...ID } }];
    const schemas = {
      Id: ID,
      Broken: { properties: null, $id: 1 },
      Tag: { $id, properties, $defs: { name: { type: 'string' } } },
      Pet: { properties: { page: { $ref: '#page' }, tag: { $ref: $id } } },
    };
    define(schemas, { paths: { '/pets': { parameters } } });
    judge.verdicts({ $ref: $id }, [{ id: 1, name: '' }], [{ id: 0 }, { name: 1 }]);
    judge.verdicts(api('Pet'), [{ page: 1, tag: {} }], [{ page: 0 }, { tag: { id: 0 } }]);
    judge.verdicts({ $ref: 'api#page' }, [1], [0]);
  });

  it('leads to other documents, from the address in $self', () => {
    judge.define('https://example.com/v1/ids', documentWith({ Id: ID }));
    const schemas = { Ids: { items: { $ref: `ids${to('Id').$ref}` } } };
    define(schemas, { openapi: '3.2.0', $self: 'https://example.com/v1/pets' });
    judge.verdicts(api('Ids'), [[1]], [[0]]);
    judge.verdicts({ $ref: `https://example.com/v1/pets${to('Ids').$ref}` }, [[1]], [[0]]);
  });

  it('leads $recursiveRef to the nearest $recursiveAnchor around it', () => {
    const tree = (key) => ({ ...requiring(key), properties: { next: { $recursiveRef: '#' } } });
    const inner = { ...tree('b'), $recursiveAnchor: true };
    const outer = { ...tree('a'), $recursiveAnchor: true };
    outer.properties.inner = inner;
    define({ Outer: outer, Bare: tree('a'), Named: { ...tree('a'), $id: 'named' } });
    const good = [{ a: 1, next: { a: 1 }, inner: { b: 1, next: { b: 1 } } }];
    const bad = [{ a: 1, next: { b: 1 } }];
    judge.verdicts(api('Outer'), good, [...bad, { a: 1, inner: { b: 1, next: { a: 1 } } }]);
    for (const name of ['Bare', 'Named']) judge.verdicts(api(name), good, bad);
  });

  it('may have had its references resolved, and so be cyclic', () => {
    const Pet = { ...requiring('name'), $anchor: 'pet', properties: {} };
    Pet.properties.mother = Pet;
    const post = { requestBody: json(Pet) };
    post.callbacks = { again: { url: { post } } };
    define({ Pet }, { paths: { '/pets': { post } } });
    judge.verdicts({ $ref: 'api#pet' }, [{ name: 1 }], [{ name: 1, mother: {} }]);
  });

  it('names the place of a fault, which spoils only the schemas that reach it', () => {
    define({
      Id: ID,
      Bad: { properties: { age: { minimum: 'one' }, id: to('Id') } },
      Lost: { items: to('Nowhere') },
      Null: null,
      Owner: { properties: { pet: to('Bad') } },
      Spare: { ...ID, $defs: { unused: { type: 'int' } } },
    });
    const age = 'uses "api", whose components.schemas.Bad.properties.age.minimum must be a number';
    for (const name of ['Bad', 'Owner', 'Bad']) judge.mistake(api(name), age);
    judge.mistake(
      api('Lost'),
      'components.schemas.Lost.items.$ref refers to "#/components/schemas/Nowhere", which is not in that document',
    );
    judge.mistake(api('Null'), 'components.schemas.Null must be a schema, received null');
    for (const name of ['Id', 'Spare', 'Bad/properties/id']) judge.verdicts(api(name), [1], [0]);
  });

  it('is no schema, nor is any other part of it that would let everything pass', () => {
    const paths = { '/pets': { get: { responses: { 200: json(ID) } } } };
    define({ Pet: { properties: { id: ID } } }, { paths });
    const parts = ['', '/info', '/components/schemas', '/paths/~1pets/get/responses/200'];
    for (const part of [...parts, '/components/schemas/Pet/properties']) {
      judge.mistake({ $ref: `api#${part}` }, 'a part of an OpenAPI document that is no schema');
    }
    for (const schema of ['api', { type: 'api' }, documentWith({})]) {
      judge.mistake(schema, 'is a whole OpenAPI document; give it to define');
    }
  });

  it('leaves a bare { components } to be read as JSON Schema', () => {
    const Pet = { ...requiring('id'), properties: { id: { ...ID, readOnly: true } } };
    judge.define('api', { components: { schemas: { Pet, Odd: { faker: 1 } } } });
    judge.verdicts(api('Pet'), [{ id: 1 }], [{}]);
    judge.mistake(api('Odd'), 'has an unknown keyword "faker"');
  });
});

judging('nullable in an OpenAPI document', (judge) => {
  const word = { type: 'string', enum: ['a'] };
  const BESIDE = {
    'type and enum': word,
    enum: { enum: ['a'] },
    const: { const: 'a' },
    $ref: to('Word'),
    allOf: { type: 'string', allOf: [to('Word')] },
    anyOf: { anyOf: [to('Word')] },
    'a oneOf that null matches twice': { oneOf: [{ pattern: 'a' }, { pattern: 'c', minimum: 2 }] },
    not: { not: { enum: [null, 'b'] } },
  };
  for (const [name, schema] of Object.entries(BESIDE)) {
    it(`allows null beside ${name}`, () => {
      const [Yes, No] = [true, false].map((nullable) => ({ ...schema, nullable }));
      judge.define('api', documentWith({ Word: word, Yes, No }));
      judge.verdicts(api('Yes'), [null, 'a'], ['b']);
      judge.verdicts(api('No'), ['a'], [null, 'b']);
    });
  }

  it('allows null as a member of allOf, unless that says more', () => {
    const extending = (member) => ({ allOf: [to('Word'), { nullable: true, ...member }] });
    const [Only, More] = [{ description: 'or none' }, { type: 'string' }].map(extending);
    judge.define('api', documentWith({ Word: word, Only, More }));
    judge.verdicts(api('Only'), [null, 'a'], ['b']);
    judge.verdicts(api('More'), ['a'], [null]);
  });

  it('keeps the errors, the default and the presence of the schema', () => {
    const Pet = { allOf: [requiring('name')], nullable: true };
    const Word = { allOf: [word], nullable: true, default: 'a' };
    judge.define('api', documentWith({ Pet, Word }));
    judge.errors({}, api('Pet'), 'name (required) is required');
    judge.errors(1, api('Pet'), '(type) must be an object or null, received a number');
    const take = judge.create({ validate: [api('Pet'), api('Word')] }, (pet, given) => given);
    expect([take(null), take(null, null)]).to.eql(['a', null]);
    expect(() => take()).to.throw('required');
  });
});

judging('the components of an OpenAPI document', (judge) => {
  const listOf = (type) => ({
    $defs: { item: { $dynamicAnchor: 'item', type } },
    $ref: 'urn:list',
  });
  const items = { $dynamicRef: '#item' };
  const List = { $id: 'urn:list', $defs: { item: { $dynamicAnchor: 'item' } }, items };
  const samples = { Names: ['a'], Ids: [1] };

  for (const [one, other] of [
    ['Names', 'Ids'],
    ['Ids', 'Names'],
  ]) {
    it(`each keep their own $dynamicAnchor where ${one} is used first`, () => {
      judge.define('api', documentWith({ List, Names: listOf('string'), Ids: listOf('integer') }));
      judge.verdicts(api(one), [samples[one]], [samples[other]]);
      judge.verdicts(api(other), [samples[other]], [samples[one]]);
      judge.verdicts(api('List'), Object.values(samples), []);
    });
  }

  it('give their default through a nullable reference', () => {
    const properties = {
      a: { nullable: true, ...to('Size') },
      b: { nullable: true, allOf: [to('Size')] },
    };
    judge.define('api', documentWith({ Size: { ...ID, default: 3 }, Page: { properties } }));
    const read = judge.create({ validate: [api('Page')], deepDefaults: true }, (page) => page);
    expect([read({}), read({ a: null })]).to.deep.equal([
      { a: 3, b: 3 },
      { a: null, b: 3 },
    ]);
  });
});
