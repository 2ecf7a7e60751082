// A callback API over fs, with an options bag that callers may leave out. The schemas are the only
// types here: the body, the wrapper and its callback are inferred.
import { readFile } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { create } from 'qualify';

const readConfig = create(
  {
    type: 'async',
    validate: [
      'string',
      {
        type: 'object',
        default: {},
        properties: { encoding: { enum: ['utf8', 'latin1'], default: 'utf8' } },
      },
    ],
    returns: { type: 'object', properties: { name: 'string' } },
  },
  function readConfig(file, options, callback) {
    readFile(file, options.encoding, (error, text) => {
      if (error) return callback(error);
      let config;
      try {
        config = JSON.parse(text);
      } catch (syntaxError) {
        return callback(syntaxError);
      }
      callback(null, config);
    });
  },
);

const manifest = join(__dirname, '..', 'package.json');
const nameless = join(__dirname, '..', '.mocharc.json');

const read = promisify(readConfig);
const show = (outcome: Promise<{ name: string }>) =>
  outcome.then(
    ({ name }) => console.log(`read the config of ${name}`),
    (error: Error) => console.log(error.message),
  );

async function main() {
  await show(read(manifest));
  await show(read(manifest, { encoding: 'latin1' }));
  // @ts-expect-error The editor shows each bad call, and the wrapper refuses it all the same.
  await show(read(manifest, { encoding: 8 }));
  // @ts-expect-error The file is missing.
  await show(read());
  await show(read(nameless));
}

main();
