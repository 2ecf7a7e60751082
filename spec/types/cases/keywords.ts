// The keywords `shorthand`, `makeDefault` and `errorMessage`, and the type `infinity`.
import { expectTypeOf } from 'expect-type';
import { create, optional, schema } from 'qualify';

// shorthand
const options = schema({
  type: 'object',
  shorthand: 'encoding',
  default: {},
  properties: { encoding: { enum: ['utf8', 'hex'], default: 'utf8' }, flag: 'string?' },
});
export const read = create({ validate: ['string', options] }, (path, given) => {
  expectTypeOf(given).toEqualTypeOf<{ encoding: 'utf8' | 'hex'; flag?: string }>();
});
read('a', 'hex');
read('a', { encoding: 'hex' });
read('a');
// @ts-expect-error The bare value has its property's type.
read('a', 'latin1');
interface ReadOptions {
  encoding?: 'utf8' | 'hex';
  flag?: string;
}
create({ validate: [options] }, (given: ReadOptions) => {})('hex');
export const declared: (given?: ReadOptions | 'hex') => string = create(
  { validate: [options] },
  (given) => given.encoding,
);
create({ validate: [optional({ type: 'object', shorthand: 'id' })] }, (given) => {})(1);
const take = create(
  { validate: ['array', { type: 'object', shorthand: 'count', properties: { count: 'integer' } }] },
  <Item>(items: Item[], given: { count: number }) => items.slice(0, given.count),
);
expectTypeOf(take(['a'], 1)).toEqualTypeOf<string[]>();

// makeDefault
const stamp = create(
  {
    validate: [
      { type: 'date', makeDefault: () => new Date() },
      {
        type: 'object',
        default: {},
        properties: { id: { type: 'integer', makeDefault: () => 1 } },
      },
    ],
  },
  (at, record) => at.getTime() + record.id,
);
expectTypeOf(stamp).toEqualTypeOf<(at?: Date, record?: { id?: number }) => number>();

// errorMessage and infinity
const limit = create(
  {
    validate: [
      { type: 'integer|infinity', required: true, errorMessage: (value) => `not ${value}` },
    ],
  },
  (count) => count,
);
expectTypeOf(limit).toEqualTypeOf<(count: number) => number>();
