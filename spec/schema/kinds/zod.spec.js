const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const mini = require('zod/mini');
const zod3 = require('zod/v3');
const { create, validate, validateAsync } = require('qualify');
const { escaping, rejectionOf, thrownBy } = require('../../support/outcomes');
const { expectVerdicts } = require('../verdicts');

const miniTransform = (transform) => mini.pipe(mini.string(), mini.transform(transform));

describe("a zod schema's checks", () => {
  const ASYNCHRONOUS = {
    'a refinement': (check) => z.string().refine(check),
    'a superRefine': (check) => z.string().superRefine(check),
    'a transform': (check) => z.string().transform(check),
    'a codec': (check) => z.codec(z.string(), z.any(), { decode: check, encode: String }),
    'a custom schema': (check) => z.custom(check),
    'a lazy schema': (check) => z.lazy(() => z.string().refine(check)),
    'a branch of a union': (check) => z.union([z.number(), z.string().refine(check)]),
    "zod/mini's refinement": (check) => mini.string().check(mini.refine(check)),
    "zod/mini's transform": (check) => miniTransform(async (text) => check(text)),
  };
  for (const [title, make] of Object.entries(ASYNCHRONOUS)) {
    it(`run once and strand no rejection, in ${title}`, async () => {
      const error = new Error('down');
      const check = sinon.spy(() => Promise.reject(error));
      const schema = z.object({ names: z.array(make(check)) });
      const unhandled = await escaping('unhandledRejection', async () => {
        expect(await rejectionOf(validateAsync({ names: ['a'] }, schema))).to.equal(error);
        expect(() => validate({ names: ['a'] }, schema)).to.throw(/promise/);
      });
      expect([check.callCount, unhandled]).to.eql([2, []]);
    });
  }

  it('throw what they throw in a synchronous function, after one run', () => {
    const parse = sinon.spy(JSON.parse);
    const schemas = [z, zod3].map((zod) => zod.string().transform((text) => parse(text)));
    for (const schema of [...schemas, miniTransform((text) => parse(text))]) {
      const read = create({ validate: [schema] }, (value) => value);
      expect(thrownBy(() => read('{'))).to.be.instanceOf(SyntaxError);
      expect(read('1')).to.equal(1);
    }
    expect(parse.callCount).to.equal(6);
  });

  it('run twice on the first value alone, where zod cannot go on from a promise', async () => {
    for (const make of [
      (check) => zod3.string().refine(check),
      (check) => miniTransform(check),
      (check) => mini.pipe(z.string().refine(sinon.stub().resolves(true)), miniTransform(check)),
    ]) {
      const check = sinon.stub().resolves(true);
      const schema = make(check);
      for (const text of 'ab') expect((await validateAsync(text, schema)).valid).to.equal(true);
      expect(check.args.map(([text]) => text)).to.eql(['a', 'a', 'b']);
    }
  });

  it("await z.promise in an object's property", async () => {
    const schema = z.object({ name: z.promise(z.string()) });
    expect((await validateAsync({ name: Promise.resolve(1) }, schema)).valid).to.equal(false);
  });

  it('make a default only where one is needed', () => {
    const make = sinon.stub().returns('made');
    expectVerdicts(z.object({ name: z.string().default(make) }), [{ name: 'a' }], []);
    expect(make.callCount).to.equal(0);
  });

  it('end on a schema that holds itself, or makes its parts without end', () => {
    const tree = z.object({
      get next() {
        return tree.optional();
      },
    });
    const endless = () =>
      z.object({
        get next() {
          return endless().optional();
        },
      });
    for (const schema of [tree, endless()]) expectVerdicts(schema, [{ next: {} }], [{ next: 1 }]);
  });

  it("are worded by the schema's messages and zod's locale, with zod's issues as params", () => {
    const schema = z.object({ a: z.string('no text'), b: z.number().min(2) });
    const value = { a: 1, b: 1 };
    z.config(z.locales.de());
    try {
      const { errors } = validate(value, schema);
      expect(errors.map(({ params }) => params)).to.eql(schema.safeParse(value).error.issues);
      expect(errors[0].message).to.equal('no text');
      expect(errors[1].message).to.match(/^Zu klein/);
    } finally {
      z.config(z.locales.en());
    }
    expectVerdicts(schema, [{ a: '', b: 2 }], [value]);
  });
});

for (const [name, zod] of Object.entries({ zod: z, 'zod/mini': mini, 'zod 3': zod3 })) {
  describe(`a failed union of ${name}`, () => {
    const { array, boolean, literal, number, object, strictObject, string, union } = zod;
    const target = union([object({ floor: number() }), object({ lobby: boolean() })]);
    const placesOf = (value, schema) => validate(value, schema).errors.map((one) => one.property);

    it('names the branch whose keys the value has', () => {
      const callLift = create({ validate: [target] }, function callLift(where) {
        return where;
      });
      const error = thrownBy(() => callLift({ floor: 'two' }));
      expect(error.message).to.match(/\(where\.floor\): .*expected number/i);
      expect(error.errors[0].params).to.include({ code: 'invalid_type', expected: 'number' });
      expect(placesOf({ lobby: 1 }, target)).to.eql(['lobby']);
    });

    it('names the branch that knows every key', () => {
      const schema = union([strictObject({ a: number() }), object({ a: number(), b: number() })]);
      expect(placesOf({ a: '', b: '' }, schema)).to.eql(['a', 'b']);
    });

    it('names the branch of the type of the value', () => {
      const schema = union([string(), literal(1), array(number())]);
      expect(placesOf([1, 'a', 'b'], schema)).to.eql(['[1]', '[2]']);
    });

    it('names the branch with the tag of the value, whatever else it lacks', () => {
      const box = object({ kind: literal('box'), width: number(), height: number() });
      const schema = union([object({ kind: literal('dot') }), box]);
      expect(placesOf({ kind: 'box' }, schema)).to.eql(['width', 'height']);
    });

    it('takes an enum for a tag only where the keys do not decide', () => {
      const moving = object({ way: zod.enum(['up', 'down']), speed: number() });
      expect(placesOf({ way: 'upp', speed: 1 }, union([moving, target]))).to.eql(['way']);
      const still = object({ way: literal('none'), since: number() });
      expect(placesOf({ way: 'none' }, union([moving, still]))).to.eql(['since']);
    });

    it('finds the branch at any depth, and in a union of unions', () => {
      const schema = object({ stops: array(union([string(), object({ to: target }), target])) });
      expect(placesOf({ stops: [{ to: { lobby: 1 } }, { floor: '' }] }, schema)).to.eql([
        'stops[0].to.lobby',
        'stops[1].floor',
      ]);
    });

    it('says what each branch wants where none is closer, up to three', () => {
      const { errors } = validate({ to: {} }, object({ to: target }));
      expect(errors.map(({ property, params }) => [property, params.code])).to.eql([
        ['to', 'invalid_union'],
      ]);
      expect(errors[0].message).to.match(/^must fit a branch .*\(floor: .*; or lobby: .*\)$/);
      const many = union([1, 2, 3, 4, 5].map((one) => literal(one)));
      expect(validate(0, many).errors[0].message).to.match(/1; or .*2; or .*3; or 2 more branches/);
    });

    it('keeps a message that its author wrote', () => {
      const message = 'text or numbers, please';
      const wording = zod === zod3 ? { errorMap: () => ({ message }) } : message;
      const schema = union([string(), array(number())], wording);
      expect(validate(['a'], schema).errors[0].message).to.equal(message);
    });

    it('reports at most 100 issues', () => {
      const { errors } = validate(new Array(300).fill(''), union([string(), array(number())]));
      expect(errors).to.have.length(100);
    });
  });
}
