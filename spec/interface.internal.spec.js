const { blameByCode } = require('../lib/errors/codes');
const { valueTypes } = require('../lib/schema/value-types');
const { commands } = require('../lib/tools/commands');
const { isReadFromSource, itMatchesSnapshot } = require('./support/snapshot');

describe('the list of codes, type names and commands', () => {
  itMatchesSnapshot(isReadFromSource, () => {
    const flags = [...commands].map(([name, { options }]) => [
      `flags of qualify ${name}`,
      Object.keys(options).map((flag) => `--${flag}`),
    ]);
    return {
      'error codes': Object.keys(blameByCode),
      'type names': [...valueTypes.keys()],
      'commands of qualify': [...commands.keys()],
      ...Object.fromEntries(flags),
    };
  });
});
