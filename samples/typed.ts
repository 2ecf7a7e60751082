// The schemas are the only types here: the body, the wrapper and its callback are inferred.
import { readFile } from 'node:fs';
import { promisify } from 'node:util';
import { create } from 'qualify';

const readLines = create(
  {
    type: 'async',
    validate: [
      'string',
      {
        type: 'object',
        default: {},
        properties: {
          encoding: { enum: ['utf8', 'latin1'], default: 'utf8' },
          limit: { type: 'integer', minimum: 1, default: 10 },
        },
      },
    ],
    returns: 'string[]',
  },
  function readLines(file, options, callback) {
    readFile(file, options.encoding, (error, text) => {
      if (error) callback(error);
      else callback(null, text.split('\n').slice(0, options.limit));
    });
  },
);

async function main() {
  const [first] = await promisify(readLines)(__filename, { limit: 1 });
  console.log(`the first line is a comment: ${first.startsWith('//')}`);

  readLines(__filename, (error, lines) => {
    console.log(error ?? `read ${lines.length} lines`);

    // @ts-expect-error The editor shows this mistake, and the wrapper refuses it all the same.
    readLines(__filename, { limit: '5' }, (failure) => console.log(failure?.message));
  });
}

main();
