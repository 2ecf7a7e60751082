// Each `=>` comment is a part of the first line of the error that the code below it gets.
import { create } from 'qualify';

const server = {
  type: 'object',
  required: ['port'],
  properties: { port: 'integer', host: 'string?' },
} as const;
const config = { required: ['server'], properties: { server } } as const;
const once = { type: 'integer', default: 1 } as const;

// => '{ "result (port) must be": number; }'
create({ returns: server }, () => ({ port: '80' }));

// => '{ "result (host) must be": string; }'
create({ validate: [once], returns: server }, (port) => ({ port, host: port }));

// => '{ "result (server.port) must be": number; }'
create({ validate: ['string'], returns: config }, async (port) => ({ server: { port } }));

// => '{ "result (port) is required": number; }'
create({ returns: server })(() => ({ host: 'a' }));

// => '{ "result ([].port) must be": number; }'
create({ type: 'dual', returns: { items: server } }, () => [{ port: '80' }]);

// => "result (host) must be": string;
create({ returns: server }, () => ({ port: '80', host: 1 }));

// => '{ "result must be": number; }'
create({ returns: 'number' }, () => 'one');

// => '{ "each item (port) must be": number; }'
create({ yields: server }, function* () {
  yield { port: '80' };
});

interface Tree {
  label: number;
  children: Tree[];
}
declare const tree: Tree;
const labelled = { properties: { label: 'string', children: { items: { $ref: '#' } } } } as const;
// => '{ "result (label) must be": string; }'
create({ returns: labelled }, () => tree);

// => '{ "argument 2 (port) must be": number; }'
create({ validate: ['string', server] }, (name: string, at: { port: string }) => {});

// => '{ "each further argument must be": string; }'
create({ rest: 'string' }, (...counts: number[]) => {});

// => '{ "argument 1 must be": number; }'
create(
  { validate: ['number'] },
  class {
    constructor(readonly name: string) {}
  },
);

// => '{ "this must be": Date; }'
create({ context: Date }, function (this: string) {});

// => '{ "argument 1 must be": (error?: unknown, value?: number | undefined) => void; }'
create({ type: 'async', returns: 'number' }, (done: (error: null, text: string) => void) => {});

// => '{ "result must be": string; }'
create({ validate: ['array', once], returns: 'string' }, <Item>(items: Item[]) => items);

// => '{ "a body that returns a promise needs the type": "promise"; }'
create({ type: 'basic', returns: 'object' }, async () => ({}));

// => 'retruns' does not exist
create({ validate: [once], retruns: 'number' }, (count) => count);

export class Account {
  // => '{ "argument 1 must be": string; }'
  @create({ validate: ['string'] })
  deposit(amount: number) {}

  // => '{ "result (port) must be": number; }'
  @create({ returns: server })
  get address() {
    return { port: '80' };
  }

  // => '{ "argument 1 must be": string; }'
  @create({ validate: ['string'] })
  withdraw = (amount: number) => {};
}

// => '{ "argument 1 must be": string; }'
@create({ validate: ['string'] })
export class Counter {
  constructor(readonly count: number) {}
}

interface Read {
  (path: string): string;
  (path: number, limit: number): string;
}
// => '{ "the schemas contradict": (path: number, limit: number) => string; }'
export const read: Read = create({ validate: ['string', 'number?'] }, (path) => path);
