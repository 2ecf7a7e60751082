const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { expect } = require('chai');
const { dependencies } = require('../../package.json');
const bundlers = require('./bundlers');
const { SCRIPT } = require('./programs');
const { PACKAGE, useProject } = require('./project');

const COMMAND = 'node_modules/qualify/dist/tools/command.js';

describe('the built command', () => {
  const project = useProject();

  it('prints all of a large file, and ends with the status of a failure', () => {
    const text = 'a();\n'.repeat(100_000);
    expect(project.node(COMMAND, 'strip', project.write('a.js', text))).to.include({
      status: 0,
      stdout: text,
    });
    expect(project.node(COMMAND, 'strip', 'gone.js')).to.include({
      status: 1,
      stdout: '',
      stderr: 'qualify strip: cannot read gone.js: no such file or directory\n',
    });
  });

  it('writes to a file whole, or fails', function () {
    if (process.platform === 'win32') this.skip();
    const text = 'a();\n'.repeat(20_000);
    project.write('a.js', text);
    const withLimit = (limit) =>
      spawnSync(
        'sh',
        ['-c', `ulimit -f ${limit}; "$0" ${COMMAND} strip a.js >b.js`, process.execPath],
        {
          cwd: project.folder,
          encoding: 'utf8',
        },
      );
    expect([withLimit(1000).status, project.read('b.js')]).to.eql([0, text]);
    const { status, stderr } = withLimit(10);
    expect([status, stderr.split(': EFBIG')[0]]).to.eql([1, 'qualify: cannot write the output']);
  });

  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) {
    it(`puts every file in place, and leaves no draft, before ${signal} ends it`, function () {
      if (process.platform === 'win32') this.skip();
      const files = ['a.js', 'b.js', 'new/c.js', 'd.js'].map((file) =>
        project.write(`src/${file}`, 'a'),
      );
      project.write('out/a.js', 'older');
      project.write(
        'interrupt.js',
        `const fs = require('node:fs'), write = fs.writeFileSync;
        fs.writeFileSync = (file, ...others) => {
          write(file, ...others);
          if (file.includes('b.js')) process.kill(process.pid, '${signal}');
        };`,
      );
      const args = ['-r', './interrupt.js', COMMAND, 'strip', ...files, '--out-dir', 'out'];
      expect(project.node(...args)).to.include({ status: null, signal });
      expect([project.list('out'), project.read('out/a.js')]).to.eql([project.list('src'), 'a']);
    });
  }

  it('ends though a module keeps a timer running', () => {
    project.write(
      'a.js',
      "setInterval(() => {}, 1000); exports.f = require('qualify').create({}, () => {});",
    );
    expect(project.node(COMMAND, 'docs', 'a.js')).to.include({ status: 0 });
  });

  it('fails when a module never finishes loading', () => {
    project.write('a.mjs', 'await new Promise(() => {});');
    expect(project.node(COMMAND, 'docs', 'a.mjs')).to.include({ status: 1, stdout: '' });
  });

  it('documents a module that loads only a style entry', () => {
    project.write(
      'a.js',
      "exports.f = require('qualify/annotations').contract((count /*@integer*/) => {});",
    );
    expect(project.node(COMMAND, 'docs', 'a.js').stdout).to.contain('f(count)');
  });

  it('precompiles a shape that only Types.get uses', () => {
    project.write(
      'a.js',
      "const { Types } = require('qualify/chain'); Types.add('point', { x: 'float' }); exports.isPoint = Types.get('point');",
    );
    project.node(COMMAND, 'precompile', 'a.js', '--out', 'b.cjs');
    const program = "require('./b.cjs'); [1, 'a'].map((x) => require('./a').isPoint({ x })).join()";
    expect(project.node('--disallow-code-generation-from-strings', '-p', program)).to.include({
      stdout: 'true,false\n',
    });
  });

  for (const [text, problem] of [
    ['process.exit(0);', 'ended the process as it loaded'],
    [
      "Promise.reject(new Error('no server')); await new Promise((go) => setTimeout(go, 5000));",
      'failed as it loaded: no server',
    ],
  ]) {
    it(`fails in one line, and leaves no output, when a module ${problem}`, () => {
      project.write('src/a.mjs', text);
      expect(project.node(COMMAND, 'docs', 'src/a.mjs')).to.include({
        status: 1,
        stderr: `qualify: a module ${problem}\n`,
      });
      expect(project.list('src')).to.eql(['a.mjs']);
    });
  }

  it('writes TypeScript that still type-checks, and JavaScript whose stack maps back', () => {
    project.write(
      'a.ts',
      `import Contract from 'qualify/statements';
      import { contract, union } from 'qualify/annotations';
      export async function pick(n: number): Promise<{ kind: 'a' | 'b' }> {
        Contract.guaranteesObject().guarantees((result) => result.kind !== 'c');
        if (n > 1) return { kind: 'a' };
        try { return { kind: 'b' }; } finally { n++; }
      }
      export const size = union((a: string /*@string*/) => a.length, (a: number[] /*@array*/) => a.length);
      export const sum: number = contract((a: number /*@number*/) => a)(size('a') + size([1]));
      // @ts-expect-error -- neither function takes a number
      size(1);`,
    );
    project.write(
      'é b.js',
      "const C = require('qualify/statements');\n(() => { C.guaranteesNumber(); null.a; })();",
    );
    project.node(COMMAND, 'instrument', 'a.ts', 'é b.js', '--out-dir', 'out');
    const tsc = [
      require.resolve('typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'node20',
      '--lib',
      'es2022',
    ];
    expect(project.node(...tsc, 'out/a.ts')).to.include({ status: 0, stdout: '' });
    expect(project.node('--enable-source-maps', 'out/é b.js').stderr).to.contain(
      `${project.at('é b.js')}:2:37`,
    );
  });

  it('gives webpack its loader from a folder whose name has a #', async () => {
    const installed = project.at('c#/node_modules/qualify');
    for (const part of ['dist', 'package.json']) {
      fs.cpSync(path.join(PACKAGE, part), path.join(installed, part), { recursive: true });
    }
    project.link('c#/node_modules/qualify/node_modules', path.join(PACKAGE, 'node_modules'));
    const plugin = require(path.join(installed, 'dist/tools/plugin.js')).webpack();
    await bundlers.webpack(
      project.write('a.js', `${SCRIPT} console.log(exports);`),
      project.at('out/a.js'),
      [plugin],
    );
    expect(project.read('out/a.js')).to.contain('.frame(');
  });

  it('works on JavaScript in an install with no optional peer', () => {
    const installed = 'bare/node_modules/qualify';
    for (const part of ['dist', 'package.json']) {
      fs.cpSync(path.join(PACKAGE, part), project.at(installed, part), { recursive: true });
    }
    for (const name of Object.keys(dependencies)) {
      project.link(`bare/node_modules/${name}`, path.join(PACKAGE, 'node_modules', name));
    }
    project.write(
      'bare/a.js',
      "const C = require('qualify/statements'); (() => { C.guaranteesNumber(); })();",
    );
    expect(project.node(`bare/${COMMAND}`, 'instrument', 'bare/a.js').stdout).to.contain(
      '.check()',
    );
    expect(
      project.node('--import', `./${installed}/dist/tools/register.mjs`, 'bare/a.js').stderr,
    ).to.contain('ERR_QUALIFY_POSTCONDITION');
    project.write('bare/build.js', "require('qualify/plugin').vite({ include: '*.js' });");
    expect(project.node('bare/build.js')).to.include({ status: 0, stderr: '' });
  });
});
