// Conditions attached to the methods of an object or class, in the style of Khyron.
const attach = require('qualify/attach');

attach.define('item-and-count', {
  type: 'Array',
  items: [{ type: 'String' }, { type: 'Integer', minimum: 1 }],
  minItems: 2,
});

class Stock {
  #counts = { bolt: 5 };

  take(item, count) {
    return (this.#counts[item] -= count);
  }

  async order(item, count) {
    return `ordered ${count} of ${item}`;
  }
}

attach(Stock.prototype, 'take').pre('item-and-count').post({ type: 'Integer', minimum: 0 });
attach(Stock.prototype, 'order').pre('item-and-count');

async function main() {
  const stock = new Stock();
  console.log(stock.take('bolt', 2));
  console.log(await stock.order('bolt', 10));

  for (const badCall of [
    () => stock.take('bolt', '2'),
    () => stock.take('bolt', 9),
    () => stock.order('bolt', 0),
  ]) {
    try {
      await badCall();
    } catch (error) {
      console.log(error.message);
    }
  }
}

main();
