// Compiled twice: with standard decorators, and with `experimentalDecorators`.
import { expectTypeOf } from 'expect-type';
import { create, invariant } from 'qualify';

@invariant((account: Account) => account.balance >= 0, 'no debt')
@create({ validate: ['string'] })
class Account {
  balance = 0;

  constructor(readonly owner: string) {}

  @create({ validate: [{ type: 'number', minimum: 0 }], pre: (amount) => amount !== 13 })
  deposit(amount: number): this {
    this.balance += amount;
    return this;
  }

  @create({ validate: ['string'], returns: 'object' })
  static async open(owner: string): Promise<unknown> {
    return new Account(owner);
  }

  @create({ type: 'async', validate: ['string'], returns: 'number' })
  report(path: string, callback: (error: Error | null, size?: number) => void) {}

  @create({ returns: 'number' })
  get doubled() {
    return this.balance * 2;
  }

  @create({ validate: ['number'] })
  set opening(amount: number) {
    this.balance = amount;
  }

  // @ts-expect-error The parameter contradicts the schema.
  @create({ validate: ['string'] })
  withdraw(amount: number) {}

  // @ts-expect-error The result contradicts `returns`.
  @create({ returns: 'string' })
  count() {
    return 1;
  }

  // @ts-expect-error A basic call does not await.
  @create({ type: 'basic', returns: 'object' })
  async close() {}
}

export class Stack<Item extends object> {
  readonly items: Item[] = [];

  @create({ validate: ['object'], returns: 'object' })
  push(item: Item): this {
    this.items.push(item);
    return this;
  }

  // @ts-expect-error An item is no string.
  @create({ validate: ['string'] })
  remove(item: Item): this {
    return this;
  }
}

expectTypeOf(new Account('Ada').deposit).toEqualTypeOf<(amount: number) => Account>();
