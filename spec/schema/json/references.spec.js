const { expect } = require('chai');
const { optional } = require('qualify');
const { DRAFTS, judging } = require('./judging');

judging('a $ref', (judge) => {
  it('leads to a defined name of any kind', () => {
    judge.define('even', (number) => number % 2 === 0);
    judge.define('my words', 'string[]');
    judge.define('maybe', optional({ $defs: { one: { const: 1 } }, type: 'null' }));
    judge.verdicts({ items: { $ref: 'even' } }, [[2]], [[1]]);
    judge.verdicts({ $ref: 'my words' }, [['a']], [[1]]);
    judge.verdicts({ items: { $ref: 'maybe' } }, [[undefined, null]], [[1]]);
    judge.verdicts({ $ref: 'maybe#/$defs/one' }, [1], [2]);
  });

  it('leads to a name by a relative URI, by its own $id, or as written', () => {
    judge.define('https://example.com/a/id.json', { type: 'integer' });
    judge.define('name', { $id: 'https://example.com/a/name.json', type: 'string' });
    const items = [{ $ref: 'id.json' }, { $ref: 'name.json' }, { $ref: 'name' }];
    judge.verdicts({ $id: 'https://example.com/a/b.json', items }, [[1, '', '']], [[''], [1, 1]]);
    judge.verdicts({ $id: 'urn:a:b', $ref: 'name' }, [''], [1]);
  });

  it('may be read before its name is defined', () => {
    const schema = judge.schema({ items: { $ref: 'later' } });
    judge.mistake(schema, 'items.$ref refers to "later", which is no $id and no defined name');
    judge.define('later', { type: 'null' });
    judge.verdicts(schema, [[null]], [[1]]);
  });

  it('suggests the name that was meant, and says which definition is at fault', () => {
    judge.define('user', { properties: { home: { $ref: '#/nowhere' } } });
    judge.define('loop', { $ref: 'loop' });
    judge.mistake({ $ref: 'usr' }, 'did you mean "user"?');
    judge.mistake({ $ref: 'user' }, 'uses "user", whose properties.home.$ref refers to');
    judge.mistake({ $ref: 'loop' }, 'uses "loop", which refers to itself');
  });

  it('is a mistake where it leads nowhere', () => {
    for (const $ref of ['#/a', '#/title/a', '#a', '#/toString', '#/%', '#/allOf/1']) {
      judge.mistake({ $ref, title: 'a', allOf: [{}] }, 'which is not in that schema');
    }
    judge.mistake({ $ref: 'https://example.com/a.json' }, 'no defined name');
    judge.mistake({ $ref: DRAFTS[3] }, 'no defined name');
  });

  it('is a mistake where it comes back without going into the value', () => {
    judge.mistake({ $ref: '#' }, 'refers to itself without going into a property or an item');
    judge.mistake({ anyOf: ['string', { not: { $ref: '#' } }] }, 'refers to itself');
  });

  it('leads under a word that is no keyword, where the schema is linted too', () => {
    const components = { schemas: { id: { type: 'date', required: true }, bad: { typ: 1 } } };
    const id = { $ref: '#/components/schemas/id' };
    judge.verdicts({ components, properties: { id } }, [{ id: new Date() }], [{}, { id: 1 }]);
    judge.mistake(
      { components, $ref: '#/components/schemas/bad' },
      '$ref leads to a schema whose components.schemas.bad has an unknown keyword "typ"',
    );
  });

  it('sees the whole document from inside optional()', () => {
    const schema = { type: 'object', properties: { next: optional({ $ref: '#' }) } };
    judge.verdicts(schema, [{ next: { next: {} } }], [{ next: { next: 1 } }]);
  });

  it('leads to the meta-schema of drafts 04 and later', () => {
    for (const $ref of Object.values(DRAFTS).slice(1)) {
      judge.verdicts({ $ref }, [{ items: { minLength: 1 } }], [{ items: { minLength: -1 } }]);
    }
  });

  it("fills none of a meta-schema's defaults into an argument", () => {
    const schema = { properties: { id: { default: 1 } } };
    for (const $ref of Object.values(DRAFTS).slice(1)) {
      const echo = judge.create({ validate: [{ $ref }], deepDefaults: true }, (value) => value);
      expect(echo(schema)).to.equal(schema);
    }
  });

  it('takes the nearest of two schemas with one $id, and refuses a tie', () => {
    const part = (type) => ({ $defs: { a: { $id: 'a', type } }, $ref: 'a' });
    judge.verdicts({ items: [part('null'), part('string')] }, [[null, '']], [[''], [null, null]]);
    const twice = (type) => ({ $defs: { a: part('null'), b: part(type) }, $ref: 'a' });
    judge.verdicts(twice('null'), [null], [1]);
    judge.mistake(twice('string'), 'names an $id that two different schemas have');
  });

  it('does not see the $id of a schema that was read earlier', () => {
    judge.verdicts({ $id: 'urn:a:b', items: { $id: 'urn:a:c', type: 'null' } }, [[null]], [[1]]);
    judge.verdicts({ $id: 'urn:a:b', items: { type: 'number' } }, [[1]], [[null]]);
    judge.mistake({ $ref: 'urn:a:c' }, 'no defined name');
  });
});

judging('a dynamic reference', (judge) => {
  it('leads to the outermost anchor of its name', () => {
    const $defs = { item: { $dynamicAnchor: 'item' } };
    judge.define('list', { type: 'array', items: { $dynamicRef: '#item' }, $defs });
    const of = ($id, type) => ({ $id, $ref: 'list', $defs: { item: { ...$defs.item, type } } });
    const properties = { words: of('words', 'string'), flags: of('flags', 'boolean') };
    judge.verdicts({ properties }, [{ words: ['a'], flags: [true] }], [{ flags: ['a'] }]);
  });

  it('extends a recursive schema in 2019-09', () => {
    const base = { $schema: DRAFTS[2019], $recursiveAnchor: true };
    judge.define('tree', { ...base, items: { $recursiveRef: '#' } });
    judge.verdicts({ ...base, $ref: 'tree', maxItems: 1 }, [[[1]]], [[[1, 2]]]);
  });

  it('is refused where its anchors combine in too many ways', () => {
    const names = Array.from('abcdefghi');
    const items = names.map(($ref) => ({ $ref }));
    const $defs = Object.fromEntries(names.map((n) => [n, { $id: n, $dynamicAnchor: n, items }]));
    judge.mistake({ $defs, items }, 'combines its dynamic anchors in more than 200 ways');
  });
});

judging('a schema that holds itself', (judge) => {
  it('is recursive, through optional() too', () => {
    const node = { type: 'object', properties: {} };
    Object.assign(node.properties, { left: node, right: optional(node) });
    judge.verdicts(node, [{ left: { right: {} } }], [{ left: { right: 1 } }]);
  });
});

judging('a defined name as a type', (judge) => {
  it('stands alone, in a list, and in a type name', () => {
    judge.define('tree', { type: 'object', properties: { twigs: 'tree[]?' } });
    judge.verdicts({ type: 'tree' }, [{ twigs: [{}] }], [null, { twigs: [1] }, { twigs: [,] }]); // eslint-disable-line no-sparse-arrays
    judge.verdicts({ type: ['tree', 'null'] }, [null, {}], [1, { twigs: 1 }]);
    judge.verdicts({ items: 'tree|any[]|undefined[]' }, [[{}, [undefined]]], [[1], [undefined]]);
  });
});
