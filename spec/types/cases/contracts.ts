import { expectTypeOf } from 'expect-type';
import { promisify } from 'node:util';
import { create, invariant, obligate, union } from 'qualify';

class Account {
  balance = 0;
  static readonly currency = 'EUR';
  constructor(
    readonly owner: string,
    readonly limit?: number,
  ) {}
}

// context, pre, old and post
const withdraw = create(
  {
    context: Account,
    validate: ['number', { type: 'string', default: '' }],
    returns: 'number',
    pre: {
      'the amount is covered'(amount, note) {
        expectTypeOf(note).toEqualTypeOf<string>();
        return amount <= this.balance;
      },
    },
    old() {
      return this.balance;
    },
    post: (result, [amount], before) => {
      expectTypeOf([result, amount, before]).toEqualTypeOf<number[]>();
      return result === before - amount;
    },
  },
  function (amount) {
    return (this.balance -= amount);
  },
);
expectTypeOf(withdraw).thisParameter.toEqualTypeOf<Account>();
withdraw.call(new Account('Ada'), 5);
// @ts-expect-error It needs an account as `this`.
withdraw(5);
create({ validate: ['object'], pre: (account: Account) => account.balance > 0 }, (account) => {});
create(
  {
    type: 'async',
    validate: ['string', 'function'],
    pre: (...args) => expectTypeOf(args).toEqualTypeOf<[string, ...unknown[]]>(),
  },
  (path, callback) => {},
);
// @ts-expect-error The condition's annotation contradicts the schema.
create({ validate: ['string'], pre: (count: number) => count > 0 }, (text) => {});
// @ts-expect-error The body's `this` contradicts `context`.
create({ context: Account }, function (this: URL) {});

// signature
const map = create(
  {
    validate: [
      'number[]',
      { type: 'function', required: true, signature: { validate: ['number'], returns: 'string' } },
    ],
  },
  (counts, show) => {
    // @ts-expect-error The function takes a number.
    show('1');
    return counts.map((count) => show(count));
  },
);
expectTypeOf(map([1], (count) => count.toFixed())).toEqualTypeOf<string[]>();
// @ts-expect-error The function must return a string.
map([1], (count) => count);
const adder = create(
  {
    validate: ['number'],
    returns: {
      type: 'function',
      signature: { type: 'promise', validate: ['number'], returns: 'number' },
    },
  },
  (first) => (second) => first + second,
);
expectTypeOf(adder(1)(2)).toEqualTypeOf<Promise<number>>();

// yields
const numbers = create({ yields: 'number' }, function* () {
  yield JSON.parse('1');
  return 'end';
});
expectTypeOf(numbers().next()).toEqualTypeOf<IteratorResult<number, string>>();
const pages = create({ validate: ['string'], yields: 'string[]' }, async function* (url) {
  yield [url];
});
expectTypeOf(pages('a')).toExtend<AsyncGenerator<string[]>>();
// @ts-expect-error The item contradicts `yields`.
create({ yields: 'number' }, function* () {
  yield 'one';
});
// @ts-expect-error An array is no iterator.
create({ yields: 'number' }, () => [1]);

// union
const size = union(
  create({ validate: ['string'] }, (text) => text.length),
  create({ validate: [Set, 'boolean'] }, (set, flag) => BigInt(set.size)),
);
expectTypeOf(size('a')).toEqualTypeOf<number>();
expectTypeOf(size(new Set(), true)).toEqualTypeOf<bigint>();
// @ts-expect-error No overload takes a number.
size(1);
const find = promisify(
  union(
    create({ type: 'async', validate: ['string'], returns: 'date' }, (name, callback) => {}),
    create({ type: 'async', validate: ['number'], returns: URL }, (id, callback) => {}),
  ),
);
expectTypeOf(find('a')).toEqualTypeOf<Promise<Date>>();
expectTypeOf(find(1)).toEqualTypeOf<Promise<URL>>();

// Classes
expectTypeOf(create({ validate: ['string', 'number?'] }, Account)).toEqualTypeOf(Account);
const Limited = create({ validate: ['string', 'number'] }, Account);
class Savings extends Limited {
  rate = 1;
}
expectTypeOf(new Limited('Ada', 1)).toEqualTypeOf<Account>();
expectTypeOf(new Savings('Ada', 1).balance).toEqualTypeOf<number>();
expectTypeOf<typeof Limited.currency>().toEqualTypeOf<'EUR'>();
// @ts-expect-error The limit is required.
new Limited('Ada');
// @ts-expect-error The constructor contradicts the schema.
create({ validate: ['number'] }, Account);

// Inside a generic function
export function constant<Value>(value: Value): (label: string) => Value {
  return create({ validate: ['string'] }, (label) => value);
}

// create(options)
const takesText = create({ validate: ['string'] });
expectTypeOf(takesText((text) => text.length)).toEqualTypeOf<(text: string) => number>();
// @ts-expect-error The annotation contradicts the schema.
takesText((count: number) => count);

// invariant
expectTypeOf(invariant((account) => account.balance >= 0)(Account)).toEqualTypeOf(Account);
expectTypeOf(
  invariant({ properties: { balance: { minimum: 0 } } }, 'no debt')(Account),
).toEqualTypeOf(Account);
// @ts-expect-error The rule is about another class.
invariant((url: URL) => url.port !== '')(Account);

// obligate
declare const found: Account | undefined;
expectTypeOf(obligate('string')(found as unknown)).toEqualTypeOf<string>();
expectTypeOf(obligate(Account)(found)).toEqualTypeOf<Account>();
expectTypeOf(obligate(async () => true)(found)).toEqualTypeOf<Promise<Account | undefined>>();
// A check inside a schema may wait, but does not run where its part of the value is missing.
const named = obligate({ required: ['name'], properties: { name: async (name) => name !== '' } });
expectTypeOf(named({ name: 'a' } as unknown)).toEqualTypeOf<
  { name: unknown } | Promise<{ name: unknown }>
>();
