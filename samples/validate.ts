// Checking one value, with no function involved.
import { validate } from 'qualify';

const order = {
  type: 'object',
  required: ['price', 'placed'],
  properties: {
    price: { type: 'number', multipleOf: 0.01 },
    placed: Date,
    tags: 'string[]?',
    onShipped: 'function?',
  },
} as const;

console.log(validate({ price: 19.99, placed: new Date(), onShipped() {} }, order));

for (const { property, message } of validate({ price: NaN, tags: ['gift', 7] }, order).errors) {
  console.log(`${property} ${message}`);
}
