const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { expect } = require('chai');

describe('samples/typed.ts', () => {
  it('runs once it is transpiled, and refuses the call that the compiler marks', () => {
    const cwd = path.join(__dirname, '../..');
    const output = execFileSync(process.execPath, ['-r', 'ts-node/register', 'samples/typed.ts'], {
      cwd,
    });
    expect(String(output).trimEnd().split('\n')).to.eql([
      'the first line is a comment: true',
      'read 10 lines',
      'readLines(): argument 2 (options.limit) must be an integer, received a string',
    ]);
  });
});
