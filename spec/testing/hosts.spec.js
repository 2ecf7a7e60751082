const { spawnSync } = require('node:child_process');
const { expect } = require('chai');

/** Runs a function in a process of its own, on the built package. */
function run(program) {
  const { status, stdout } = spawnSync(process.execPath, ['-e', `(${program})()`], {
    cwd: __dirname,
  });
  return { status, output: String(stdout) };
}

describe('qualify/testing in a process of its own', () => {
  it('passes and fails tests of node:test', () => {
    const { status, output } = run(() => {
      const { test } = require('node:test');
      const { create } = require('qualify');
      const { check } = require('qualify/testing');
      const wrap = create({ validate: ['integer'], returns: { minimum: 0 } });
      test('abs', () => check(wrap(Math.abs)));
      test('sign', () => check(wrap(Math.sign)));
    });
    expect(status).to.equal(1);
    expect(output).to.include('pass 1').and.include('fail 1').and.include('sign(-1)');
  });

  it('loads without fast-check, and then says how to get one that is new enough', () => {
    const { output } = run(async () => {
      const Module = require('node:module');
      const load = Module._load;
      let stand = () => load('fast-check', new Module('nowhere'));
      Module._load = (request, ...others) =>
        request === 'fast-check' ? stand() : load(request, ...others);
      const { arbitrary, check } = require('qualify/testing');
      await check(() => {}).catch(({ message }) => console.log(message));
      stand = () => ({});
      await (async () => arbitrary('string'))().catch(({ message }) => console.log(message));
    });
    expect(output.trimEnd().split('\n')).to.eql([
      'check(): needs fast-check; run: npm install --save-dev fast-check',
      'arbitrary(): needs fast-check 3.10 or later; run: npm install --save-dev fast-check@latest',
    ]);
  });
});
