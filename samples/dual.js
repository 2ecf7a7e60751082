// One body that serves callers with a callback and callers with await.
const { createHash } = require('node:crypto');
const qualify = require('qualify');

const digest = qualify.create(
  { type: 'dual', max: 2, validate: ['string', { enum: ['sha256', 'sha512'], default: 'sha256' }] },
  function digest(text, algorithm) {
    return createHash(algorithm).update(text).digest('hex').slice(0, 12);
  },
);

async function main() {
  console.log('awaited:', await digest('hello'));
  await digest('hello', 'md4').catch((error) => console.log('rejected:', error.message));

  digest('hello', 'sha512', (error, hash) => {
    console.log('called back:', hash);
    digest(42, (failure) => console.log('called back:', failure.message));
  });
}

main();
