const fs = require('node:fs');
const path = require('node:path');
const sinon = require('sinon');
const { bin } = require('qualify/package.json');

const PROGRAM = path.join(path.dirname(require.resolve('qualify/package.json')), bin.qualify);

function capture(sandbox, stream) {
  const chunks = [];
  sandbox.stub(stream, 'on');
  sandbox.stub(stream, 'write').callsFake((chunk, ...others) => {
    chunks.push(Buffer.from(chunk));
    others.find((other) => typeof other === 'function')?.();
    return true;
  });
  return chunks;
}

/**
 * Runs the `qualify` program inside this process, which is many times quicker than starting one.
 * Resolves to its exit status, its standard output as bytes, and its standard error as text.
 */
async function runCommand(...args) {
  const sandbox = sinon.createSandbox();
  let timer;
  try {
    const [stdout, stderr] = [process.stdout, process.stderr].map((to) => capture(sandbox, to));
    // The command writes by itself where its standard output is a file.
    const toFile = sandbox.stub(fs, 'writeFileSync').callThrough().withArgs(1);
    toFile.callsFake((_, chunk) => stdout.push(Buffer.from(chunk)));
    sandbox.replace(process, 'argv', [process.execPath, PROGRAM, ...args]);
    for (const method of ['on', 'once']) sandbox.stub(process, method);
    const status = await new Promise((resolve, reject) => {
      // Sooner than Mocha's own limit, since Mocha can report nothing while the stubs are in place.
      timer = setTimeout(reject, 30_000, new Error('the command never ended'));
      sandbox.stub(process, 'exit').callsFake(resolve);
      delete require.cache[require.resolve(PROGRAM)];
      require(PROGRAM);
    });
    return { status, stdout: Buffer.concat(stdout), stderr: String(Buffer.concat(stderr)) };
  } finally {
    clearTimeout(timer);
    sandbox.restore();
  }
}

module.exports = { runCommand };
