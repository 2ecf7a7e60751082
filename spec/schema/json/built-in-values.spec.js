const vm = require('node:vm');
const { expect } = require('chai');
const { warningsOf } = require('../../support/outcomes');
const { DRAFTS, judging } = require('./judging');

const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);

judging('a Set', (judge) => {
  it('has its members judged by items and contains, and counted', () => {
    const tags = { instanceof: Set, items: 'string', minItems: 1, maxItems: 2 };
    const foreign = vm.runInNewContext('new Set([1])');
    judge.verdicts(
      tags,
      [set('a')],
      [set(), set(1), set(undefined), set(...'abc'), ['a'], foreign],
    );
    judge.errors(set('a', 1), tags, '[1] (type) must be a string, received a number');
    judge.errors(set(), tags, '(minItems) must have at least 1 item, received 0');
    const one = { instanceof: 'Set', contains: 'integer', maxContains: 1 };
    judge.verdicts(one, [set('a', 1)], [set('a'), set(1, 2)]);
  });

  it('is named by a subclass, in a type list with null, or by a defined name', () => {
    class Tags extends Set {}
    judge.define('tags', { instanceof: Tags });
    for (const kind of [{ instanceof: Tags }, { type: [Set, 'null'] }, { type: 'tags' }]) {
      judge.verdicts({ ...kind, items: 'string' }, [new Tags('a')], [new Tags([1])]);
    }
    judge.verdicts({ type: [Set, 'null'], items: 'string', minItems: 1 }, [null], [set()]);
  });

  it('is left alone by a schema that names another kind too, or none', () => {
    judge.verdicts({ instanceof: [Set, Array], items: 'string' }, [set(1)], [[1]]);
    judge.verdicts({ items: 'string' }, [set(1)], [[1]]);
  });

  it('fails by depth where it holds itself, and at once where it is far too large', () => {
    const cycle = set();
    const [error] = judge.validate(cycle.add(cycle), {
      instanceof: Set,
      items: { $ref: '#' },
    }).errors;
    expect(error.keyword).to.equal('depth');
    const large = new Set(Array(2000).keys());
    const few = { instanceof: Set, items: 'string', maxItems: 1 };
    judge.errors(large, few, '(maxItems) must have at most 1 item, received 2000');
    expect(judge.validate(large, { instanceof: Set, items: 'string' }).errors).to.have.length(100);
  });

  it('awaits a check of its members', async () => {
    const schema = { instanceof: Set, items: async (member) => member > 0 };
    expect((await judge.validateAsync(set(1, 0), schema)).errors[0].path).to.eql([1]);
  });
});

judging('a Map', (judge) => {
  it('has its keys and values judged, and its entries counted', () => {
    const schema = { instanceof: Map, propertyNames: 'string', additionalProperties: 'integer' };
    judge.verdicts(schema, [map(), map(['a', 1])], [map([1, 1]), map(['a', undefined])]);
    judge.errors(map(['a', '']), schema, 'a (type) must be an integer, received a string');
    expect(judge.validate(map(['a', 1], [{}, 1]), schema).errors[0].path).to.eql([1]);
    const one = { instanceof: Map, minProperties: 1, maxProperties: 1 };
    judge.verdicts(one, [map([1, 1])], [map(), map([1, 1], [2, 2])]);
  });

  it('keeps its entries under additionalProperties: false, and its own fields under a schema', () => {
    const withField = Object.assign(map(['a', 1]), { label: '' });
    judge.verdicts({ instanceof: Map, additionalProperties: false }, [map(['a', 1])], [withField]);
    judge.verdicts({ instanceof: Map, additionalProperties: 'integer' }, [withField], []);
  });
});

judging('bytes', (judge) => {
  it('have a least and a greatest length', () => {
    for (const kind of [Uint8Array, Float64Array, ArrayBuffer, SharedArrayBuffer]) {
      const schema = { instanceof: kind, minLength: 1, maxLength: 2 };
      judge.verdicts(schema, [new kind(1), new kind(2)], [new kind(0), new kind(3), 'a']);
    }
    const schema = { instanceof: [Buffer, ArrayBuffer], maxLength: 2 };
    judge.errors(Buffer.alloc(3), schema, '(maxLength) must have at most 2 elements, received 3');
  });
});

judging('a bound on time', (judge) => {
  const [early, limit, late] = [0, 1000, 2000].map((time) => new Date(time));

  it('applies to a date, as a Date or in milliseconds', () => {
    for (const kind of [{ type: 'date' }, { instanceof: Date }, { type: ['date', 'null'] }]) {
      for (const bound of [limit, 1000]) {
        judge.verdicts({ ...kind, minimum: bound }, [limit, late], [early]);
        judge.verdicts({ ...kind, maximum: bound }, [early, limit], [late]);
        judge.verdicts({ ...kind, exclusiveMinimum: bound }, [late], [early, limit]);
        judge.verdicts({ ...kind, exclusiveMaximum: bound }, [early], [limit, late]);
        judge.verdicts({ ...kind, minimum: bound, exclusiveMinimum: true }, [late], [limit]);
      }
    }
    judge.verdicts({ type: 'date', maximum: Infinity }, [late], []);
    judge.errors(
      early,
      { type: 'date', minimum: limit },
      '(minimum) must not be before 1970-01-01T00:00:01.000Z, received an earlier date',
    );
  });

  it('stays as it was when its Date is changed later', () => {
    const minimum = new Date(1000);
    const accept = judge.create({ validate: [{ type: 'date', minimum }] }, () => true);
    minimum.setTime(5000);
    expect(accept(late)).to.equal(true);
  });

  it('is a definition error as a Date beside any other type, or as an invalid one', () => {
    judge.mistake({ minimum: limit }, 'minimum must be a number unless the type is "date" alone');
    judge.mistake({ type: 'date', minimum: new Date(NaN) }, 'received an invalid date');
  });

  it('applies to a text of a date or time format', () => {
    const days = {
      format: 'date',
      formatMinimum: '2020-01-02',
      formatExclusiveMaximum: '2020-01-04',
    };
    judge.verdicts(days, ['2020-01-02', '2020-01-03', 1], ['2020-01-01', '2020-01-04']);
    judge.errors('soon', days, '(format) must have the format date, received another string');
    judge.errors(
      '2019-01-01',
      days,
      '(formatMinimum) must not be before 2020-01-02, received an earlier one',
    );
    const moments = { format: 'date-time', formatExclusiveMinimum: '2020-01-01' };
    judge.verdicts(moments, ['2020-01-01T00:00:01Z'], ['2020-01-01T01:00:00+01:00']);
    judge.verdicts(
      { format: 'time', formatMaximum: '12:00:00Z' },
      ['13:00:00+01:00'],
      ['12:00:01Z'],
    );
  });

  it('needs such a format and a limit in it, unless unknown keywords are ignored', () => {
    judge.mistake({ formatMinimum: '2020-01-01' }, 'needs a built-in date or time "format"');
    judge.mistake(
      { format: 'date', formatMinimum: 'now' },
      'must be a string of the format "date"',
    );
    judge.verdicts({ $schema: DRAFTS[7], format: 'date', formatMinimum: {} }, ['2020-01-01'], []);
  });
});

judging('a keyword that cannot apply to the type', (judge) => {
  const warningsFor = (...schemas) =>
    warningsOf(() => schemas.forEach((schema) => judge.validate(1, schema)));

  it('warns once, with its place', async () => {
    const inline = () => ({
      properties: { tags: { type: 'array', minLength: 1, items: () => true } },
    });
    expect(await warningsFor(inline(), inline())).to.eql([
      'qualify: schema.properties.tags has "minLength", which has no effect on its type; did you mean "minItems"?',
    ]);
  });

  it('names the keyword that was meant', async () => {
    for (const [schema, ending] of [
      [{ type: 'string', maximum: 1 }, '"maxLength"?'],
      [{ type: 'integer', maxLength: 1 }, '"maximum"?'],
      [{ type: 'string', format: 'date', minimum: 1 }, '"formatMinimum"?'],
      [{ instanceof: Set, minLength: 1 }, '"minItems"?'],
      [{ instanceof: Map, items: 'string' }, '"additionalProperties"?'],
      [{ instanceof: Buffer, maxItems: 1 }, '"maxLength"?'],
      [{ type: ['array', 'null'], pattern: 'a' }, 'it under "items"?'],
      [{ type: 'boolean', required: ['a'] }, 'its type'],
      [{ instanceof: Set, items: ['string'] }, 'all the members'],
    ]) {
      const [warning] = await warningsFor(schema);
      expect(warning?.slice(-ending.length)).to.equal(ending);
    }
  });

  it('is not one that applies to some of the types, or stands under $schema', async () => {
    const warnings = await warningsFor(
      { type: ['string', 'array'], minLength: 1, minItems: 1, required: true },
      { type: 'integer', format: 'int32', requires: 'other' },
      { type: 'any', minLength: 1 },
      { instanceof: Object, minItems: 1 },
      { instanceof: Map, properties: { size: 'integer' } },
      { $schema: DRAFTS[7], type: 'array', minLength: 1 },
    );
    expect(warnings).to.eql([]);
  });
});

judging('equality', (judge) => {
  class Role {
    #name;
    kind = 'role';
    constructor(name) {
      this.#name = name;
    }
    get name() {
      return this.#name;
    }
  }

  it("counts the public getters of a user's class, inherited ones too", () => {
    class Child extends Role {}
    for (const Class of [Role, Child]) {
      judge.verdicts({ enum: [new Class(['a'])] }, [new Class(['a'])], [new Class(['b'])]);
      const [one, other] = [new Class('a'), new Class('b')];
      judge.verdicts({ uniqueItems: true }, [[one, other]], [[one, new Class('a')]]);
    }
  });

  it('ends on a getter that throws, or makes a new instance each time', () => {
    class Vector {
      constructor(x) {
        this.x = x;
      }
      get inverse() {
        return new Vector(-this.x);
      }
      get angle() {
        throw new RangeError('has none');
      }
    }
    judge.verdicts({ const: new Vector(1) }, [new Vector(1)], [new Vector(2)]);
  });

  it('tells items apart by what stands beside a back reference', () => {
    const orderOf = (ids) => {
      const order = {};
      return (order.lines = ids.map((id) => ({ meta: { inner: { id, order } } })));
    };
    judge.verdicts({ uniqueItems: true }, [orderOf([...Array(500).keys()])], [orderOf([1, 2, 1])]);
  });
});
