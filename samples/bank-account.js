// Conditions on a method, and a rule that holds for the whole object.
const { create, invariant } = require('qualify');

class Ledger {
  #balance;

  constructor(balance) {
    this.#balance = balance;
  }

  get balance() {
    return this.#balance;
  }

  deposit(amount) {
    this.#balance += amount;
  }

  transfer(to, amount) {
    this.#balance -= amount;
    to.deposit(amount);
  }

  chargeFee() {
    this.#balance -= 100;
  }
}

Ledger.prototype.transfer = create(
  {
    validate: [Ledger, { type: 'integer', minimum: 1, required: true }],
    pre: {
      'the accounts must differ'(to) {
        return to !== this;
      },
      'the balance must cover the amount'(to, amount) {
        return amount <= this.balance;
      },
    },
    old(to) {
      return this.balance + to.balance;
    },
    post: {
      'no money is made or lost'(result, [to], total) {
        return this.balance + to.balance === total;
      },
    },
  },
  Ledger.prototype.transfer,
);

const Account = invariant(
  (account) => account.balance >= 0,
  'the balance never goes negative',
)(Ledger);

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
    console.log(`${error.message} [blame: ${error.blame}]`);
  }
}
