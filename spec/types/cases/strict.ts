import { expectTypeOf } from 'expect-type';
import { create, instance, optional, type Schema, schema, validate } from 'qualify/strict';

// A JSON Schema refuses `undefined`, unless it says otherwise.
const bounded = create(
  {
    validate: [
      { type: 'integer', minimum: 1 },
      { type: 'object', properties: { label: { type: 'string' } } },
      optional({ type: 'string' }),
      { type: 'string', required: false },
      { type: ['string', 'undefined'] },
      { type: 'string', default: 'a' },
    ],
    pre: (count) => count > 1,
  },
  (count, options, wrapped, marked, named, filled) => {
    expectTypeOf(count).toEqualTypeOf<number>();
    expectTypeOf(options).toEqualTypeOf<{ label?: string }>();
    expectTypeOf(filled).toEqualTypeOf<string>();
  },
);
expectTypeOf(bounded).parameters.toEqualTypeOf<
  [number, { label?: string }, string?, string?, string?, string?]
>();
const ends = create({ rest: { type: 'string' }, last: [{ type: 'number' }] }, () => {});
// @ts-expect-error So does one in `last`.
ends('a', undefined);
create({ type: 'async', validate: [{ type: 'string' }, { type: 'function' }] }, (path, callback) =>
  callback(null, path.length),
);

// A type name must be known.
create({ validate: ['string|null', '(date|integer)[]?', URL], returns: 'any' }, () => 1);
schema({ properties: { type: 'string' }, dependencies: { card: ['address'] }, enum: ['other'] });
schema('anything' as Schema);
// @ts-expect-error In a slot.
create({ validate: ['string', 'strng'] }, () => {});
// @ts-expect-error In a list.
create({ returns: '(string|nul)[]' }, () => []);
// @ts-expect-error Under `type`, at any depth.
validate(1, { properties: { tags: { items: { type: ['null', 'strng'] } } } });
// @ts-expect-error In a `signature`.
schema({ type: 'function', signature: { validate: ['strng'] } });
// @ts-expect-error Keywords are still checked.
schema({ type: 'string', minLenght: 1 });

// Its instances are strict too.
const lenient = instance({ strictSchema: false });
lenient.schema({ unknownKeyword: 1 });
// @ts-expect-error The argument is required.
lenient.create({ validate: [{ type: 'string' }] }, (text) => text.length)();
// @ts-expect-error The name is unknown.
instance().schema('strng');
