// Reads the declarations that the library's build wrote, and runs its code.
import { promisify } from 'node:util';
import { find, greet, move, nameOf, size, take } from './library.js';

async function main(): Promise<void> {
  const [user] = await promisify(find)(new Date());
  const side: 'left' | 'right' = await move({ x: -1 });
  const found = [greet(user, 2), nameOf(take([user])[0]), side, size([user])].join();
  if (found !== 'AdaAda,Ada,left,1') throw new Error(`the library gave ${found}`);
}

export function wrongCalls(): void {
  // @ts-expect-error A point has an `x`.
  move({});
}

main();
