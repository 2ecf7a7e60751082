// A callback API over fs, with an options bag that callers may leave out.
const fs = require('node:fs');
const path = require('node:path');
const qualify = require('qualify');

const readConfig = qualify.create(
  {
    type: 'async',
    max: 3,
    validate: [
      'string',
      {
        type: 'object',
        default: {},
        properties: { encoding: { enum: ['utf8', 'latin1'], default: 'utf8' } },
      },
    ],
    returns: { type: 'object', required: ['name'] },
  },
  function readConfig(file, options, callback) {
    fs.readFile(file, options.encoding, (error, text) => {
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

const manifest = path.join(__dirname, '..', 'package.json');
const nameless = path.join(__dirname, '..', '.mocharc.json');

function show(calls) {
  if (calls.length === 0) return;
  readConfig(...calls[0], (error, config) => {
    console.log(error ? error.message : `read the config of ${config.name}`);
    show(calls.slice(1));
  });
}

show([[manifest], [manifest, { encoding: 'latin1' }], [manifest, { encoding: 8 }], [], [nameless]]);
