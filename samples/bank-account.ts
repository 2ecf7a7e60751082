// Conditions on a method, and a rule that holds for the whole object.
import { create, invariant, QualifyError } from 'qualify';

@invariant((account: Account) => account.balance >= 0, 'the balance never goes negative')
class Account {
  constructor(public balance: number) {}

  deposit(amount: number): void {
    this.balance += amount;
  }

  @create({
    validate: ['object', { type: 'integer', minimum: 1, required: true }],
    pre: {
      'the accounts must differ'(this: Account, to: object) {
        return to !== this;
      },
      'the balance must cover the amount'(this: Account, _: object, amount: number) {
        return amount <= this.balance;
      },
    },
    old(this: Account) {
      return this.balance;
    },
    post: {
      'the amount has left the account'(this: Account, _, [, amount], before) {
        return this.balance === before - amount;
      },
    },
  })
  transfer(to: Account, amount: number): void {
    this.balance -= amount;
    to.deposit(amount);
  }

  chargeFee(): void {
    this.balance -= 100;
  }
}

const [checking, savings] = [new Account(50), new Account(0)];
checking.transfer(savings, 20);
console.log(`checking has ${checking.balance}, savings has ${savings.balance}`);

const mistakes = [
  () => checking.transfer(checking, 5),
  () => checking.transfer(savings, 500),
  () => checking.chargeFee(),
];
for (const mistake of mistakes) {
  try {
    mistake();
  } catch (error) {
    if (error instanceof QualifyError) console.log(`${error.message} [blame: ${error.blame}]`);
  }
}
