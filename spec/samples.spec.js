const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { expect } = require('chai');

const OUTPUTS = {
  'read-config.ts': [
    'read the config of qualify',
    'read the config of qualify',
    'readConfig(): argument 2 (options.encoding) must be',
    'readConfig(): argument 1 (file) ',
    'readConfig(): callback value (name) is required',
  ],
  'fetch-user.ts': [
    'user 1 is first@example.com',
    'getUser(): argument 1 (id) must be an integer, received a string [blame: caller]',
    'getUser(): resolved value (email) is required [blame: function]',
  ],
  'validate.ts': [
    '{ valid: true, errors: [] }',
    'price must be a number, received NaN',
    'placed is required',
    'tags[1] must be a string',
  ],
  'optional-path.ts': [
    'Path was /tmp',
    'Path was undefined',
    'argument 1 (path) must be a string',
    'too many arguments',
  ],
  'bank-account.ts': [
    'checking has 30, savings has 20',
    'the accounts must differ [blame: caller]',
    'the balance must cover the amount [blame: caller]',
    'the balance never goes negative [blame: function]',
  ],
  'find-bugs.ts': [
    'check(): this call fails (seed: 1)',
    '  split(1, 2)',
    'split(): postcondition failed: the shares add up',
    'splitFairly passed 100 calls',
  ],
  'listen.ts': [
    'port 0, host 127.0.0.1, backlog 511',
    'port 0, host 127.0.0.1, backlog 16',
    'port 0, host 127.0.0.1, backlog 32',
    'listen(): argument 2 (host) must be a string, received a boolean',
  ],
  'dual.ts': [
    'awaited: 2cf24dba5fb0',
    'rejected: digest(): argument 2',
    'called back: 9b71d224bd62',
    'called back: digest(): argument 1',
  ],
  'cache-library.ts': [
    'stored: true',
    'replaced: false',
    'CacheError: An entry cannot live for -1 seconds',
    'called back: hello',
    'CacheError: A key must be a word',
  ],
  'pages.ts': [
    'row 1',
    'row 2',
    'row 3',
    'the cursor is closed',
    'listRows(): yielded item 3 (id) must be an integer',
  ],
  'http-client.ts': [
    'Tom has the id 1',
    'addPet(): argument 1 (pet.lives) must be at most 9, received a larger number [blame: caller]',
    'getPet(): argument 1 (id) must be at least 1, received a smaller number [blame: caller]',
    'getPet(): resolved value (id) is required [blame: function]',
    'the server has 1 pet',
  ],
  'serve.ts': [
    'GET ?prefix=L&limit=2: 200 ["Lima","Lisbon"]',
    'GET ?limit=none: 400',
    'MCP: ["Oslo"]',
    'prefix: is required, limit: must be at least 1',
  ],
  'rollout.ts': [
    '[ 10, 10, NaN ]',
    'ERR_QUALIFY_ARGUMENT: 2, ERR_QUALIFY_RESULT: 1',
    'addTax(): argument 1 (price)',
  ],
};

describe('npm start', () => {
  let printed;
  before(function () {
    this.timeout(180_000);
    const output = execFileSync(process.execPath, [path.join(__dirname, '../samples/index.js')]);
    const sections = String(output).split('\n── samples/').slice(1);
    const lines = sections.map((section) => section.trimEnd().split('\n'));
    printed = Object.fromEntries(lines.map(([file, ...rest]) => [file, rest]));
  });

  for (const [file, expected] of Object.entries(OUTPUTS)) {
    it(`shows the good and the bad calls of ${file}`, () => {
      expect(printed[file]).to.have.length(expected.length);
      expected.forEach((text, line) => expect(printed[file][line]).to.include(text));
    });
  }

  it('shows a sample of each other style', () => {
    for (const style of ['annotations', 'attach', 'chain', 'legacy', 'pipe', 'statements']) {
      expect(printed[`${style}.js`], style).to.have.length.above(1);
    }
  });
});
