// The signature from the manual of qualify 0.0.5: an optional path before the callback.
import { create } from 'qualify';

const describePath = create(
  { type: 'async', defaults: 'right', max: 2, validate: ['string?'], returns: 'string' },
  function describePath(path, callback) {
    callback(null, `Path was ${path}`);
  },
);

const print = (error: Error | null, text?: string) => console.log(error?.message ?? text);

describePath('/tmp', print);
describePath(print);
// @ts-expect-error The editor shows each bad call, and the wrapper refuses it all the same.
describePath(42, print);
// @ts-expect-error There is one path at most.
describePath('/tmp', '/var', print);
