import { expectTypeOf } from 'expect-type';
import fc from 'fast-check';
import { create, instance } from 'qualify';
import { arbitrary, check, type Counterexample } from 'qualify/testing';

expectTypeOf(arbitrary('integer[]')).toEqualTypeOf<fc.Arbitrary<number[]>>();
arbitrary('string', { instance: instance() });
fc.property(
  arbitrary({ type: 'object', required: ['id'], properties: { id: { type: 'integer' } } }),
  ({ id }) => id.toFixed() !== '',
);
// @ts-expect-error A keyword is misspelt.
arbitrary({ type: 'string', minLenght: 1 });

const double = create({ validate: ['number'] }, (number) => number * 2);
expectTypeOf(await check(double, { arbitraries: [fc.nat(), undefined] })).toEqualTypeOf<{
  runs: number;
  discarded: number;
}>();
// @ts-expect-error A schema is no arbitrary.
await check(double, { arbitraries: ['number'] });

expectTypeOf<Counterexample['args']>().toEqualTypeOf<unknown[]>();
