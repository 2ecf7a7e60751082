// One body that serves callers with a callback and callers with await.
import { createHash } from 'node:crypto';
import { create } from 'qualify';

const digest = create(
  { type: 'dual', max: 2, validate: ['string', { enum: ['sha256', 'sha512'], default: 'sha256' }] },
  function digest(text, algorithm) {
    return createHash(algorithm).update(text).digest('hex').slice(0, 12);
  },
);

async function main() {
  console.log('awaited:', await digest('hello'));
  // @ts-expect-error The editor shows each bad call, and the wrapper refuses it all the same.
  await digest('hello', 'md4').catch((error) => console.log('rejected:', error.message));

  digest('hello', 'sha512', (error, hash) => {
    console.log('called back:', error ?? hash);
    // @ts-expect-error A number is no text.
    digest(42, (failure: Error) => console.log('called back:', failure.message));
  });
}

main();
