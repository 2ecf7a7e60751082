// The signature from the manual of qualify 0.0.5: an optional path before the callback.
const qualify = require('qualify');

const describePath = qualify.create(
  { type: 'async', defaults: 'right', max: 2, validate: [{ type: 'string' }] },
  function describePath(path, callback) {
    callback(`Path was ${path}`);
  },
);

const print = (outcome) => console.log(outcome.message ?? outcome);

describePath('/tmp', print);
describePath(print);
describePath(42, print);
describePath('/tmp', '/var', print);
