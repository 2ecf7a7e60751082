const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { expect } = require('chai');

/** Runs a function in a new process, with the built package, and gives what it returns. */
function inNewProcess(program) {
  const code = `console.log(JSON.stringify((${program})(require('qualify'))))`;
  const options = { cwd: path.join(__dirname, '..'), encoding: 'utf8' };
  return JSON.parse(execFileSync(process.execPath, ['--eval', code], options));
}

describe('what is loaded at its first need', () => {
  it('is not loaded for a function with a plain schema, also where a call fails', () => {
    const loaded = inNewProcess(({ create }) => {
      const user = { type: 'object', properties: { name: 'string' } };
      const greet = create({ validate: [user], onError() {}, enforce: false }, () => 'hello');
      for (const name of ['Ada', 'Alan', 5]) greet({ name });
      return Object.keys(require.cache);
    });
    expect(loaded.map((file) => path.basename(file))).to.eql(['index.js', 'root.js', 'core.js']);
  });

  it('belongs to the copy that asks, after the cache of modules was cleared', () => {
    const outcomes = inNewProcess((first) => {
      for (const file of Object.keys(require.cache)) delete require.cache[file];
      const second = require('qualify');
      return [first, second].flatMap(({ create, invariant, QualifyError, union }) =>
        [
          () => create({ validate: [{ type: 'string', default: 5 }] }, String)(),
          () => union(5),
          () => invariant(Boolean)(5),
        ].map((defineBadly) => {
          try {
            return defineBadly();
          } catch (error) {
            return error.constructor === QualifyError && error.code;
          }
        }),
      );
    });
    expect(outcomes).to.eql(Array(6).fill('ERR_QUALIFY_DEFINITION'));
  });
});
