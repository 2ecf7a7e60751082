const { expect } = require('chai');
const { MODULE, SCRIPT } = require('./programs');
const { useProject } = require('./project');

describe('qualify/register', () => {
  const project = useProject();

  for (const flag of ['--import', '--require']) {
    it(`instruments a program's own files under ${flag}, in both module systems`, () => {
      project.write('own.cjs', SCRIPT);
      project.write('own.mjs', MODULE);
      project.write('required.mjs', MODULE);
      project.write('node_modules/other/index.js', SCRIPT);
      project.write('data.json', '{ "qualify/statements": 1, "a": 2 }');
      project.write(
        'app.cjs',
        `require('./data.json');
        import('./own.mjs').then((imported) => {
          for (const { f } of [require('./own.cjs'), imported, require('./required.mjs'), require('other')]) {
            try { console.log(f()); } catch (error) { console.log(/\\w+\\.[cm]js:\\d+/.exec(error.stack)[0]); }
          }
        });`,
      );
      const { stdout } = project.node(flag, 'qualify/register', 'app.cjs');
      expect(stdout).to.equal('own.cjs:4\nown.mjs:4\nrequired.mjs:4\ntext\n');
    });
  }
});
