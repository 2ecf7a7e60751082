const fs = require('node:fs');
const Module = require('node:module');
const { expect } = require('chai');
const sinon = require('sinon');
const { version } = require('../../package.json');
const { runCommand: qualify } = require('../support/command');
const { useProject } = require('./project');

const PROGRAM = `const Contract = require('qualify/statements');
function half(n) {
  Contract.expectNumber(n);
  Contract.guaranteesNumber();
  return n / 2;
}
`;

const printed = async (...args) => String((await qualify(...args)).stdout);

async function expectRefusal(args, status, text) {
  const ending = await qualify(...args);
  expect([ending.status, String(ending.stdout)]).to.eql([status, '']);
  expect(ending.stderr)
    .to.match(/^qualify.*\n$/)
    .and.contain(text);
}

describe('the command line', () => {
  const project = useProject();
  afterEach(() => sinon.restore());

  it('shows its version, and help for itself and each command', async () => {
    expect(await printed('--version')).to.equal(`${version}\n`);
    expect(await printed('strip', '-v')).to.equal(`${version}\n`);
    for (const command of ['instrument', 'strip', 'docs', 'precompile']) {
      expect(await printed('-h')).to.contain(`\n  ${command} `);
      expect(await printed(command, '--help')).to.contain(`Usage: qualify ${command} `);
    }
  });

  for (const [line, text] of [
    ['', 'no command given'],
    ['instrumnt a.js', 'unknown command "instrumnt"; did you mean "instrument"?'],
    ['strip a.js --outdir x', 'unknown option "--outdir"; did you mean "--out-dir"?'],
    ['strip a.js --constructor', 'unknown option'],
    ['strip a.js --out-dir', '--out-dir needs a value'],
    ['strip a.js --out-dir --help', '--out-dir needs a value'],
    ['strip', 'no file given'],
    ['strip a.js b.js', 'several files need --out-dir'],
    ['docs a.js --json=no', '--json takes no value'],
    ['docs a.js b.js', 'takes one module'],
    ['precompile a.js', 'needs --out FILE'],
  ]) {
    it(`refuses "qualify ${line}" in one line`, () =>
      expectRefusal(line.split(' ').filter(Boolean), 2, text));
  }

  it('hands docs and precompile their operands, and shows what they throw in one line', async () => {
    const source = `exports.f = require(${JSON.stringify(require.resolve('qualify'))}).create({}, () => {});`;
    const file = project.write('a.js', source);
    expect(await printed('docs', file)).to.match(/^# a\.js\n.*[^\n]\n$/s);
    expect(await printed('docs', '--json', file)).to.match(/^\{.*\}\n$/s);
    const unreadable = "exports.f = new Proxy({}, { ownKeys() { throw 'first\\n  second'; } });";
    await expectRefusal(
      ['docs', project.write('b.cjs', unreadable)],
      1,
      'qualify docs: first second',
    );
    await expectRefusal(
      ['precompile', project.at('gone.js'), '--out', project.at('b.js')],
      1,
      'gone.js',
    );
  });

  for (const [form, change] of [
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['a byte order mark', (text) => `\ufeff${text}`],
    ['a shebang', (text) => `#!/usr/bin/env node\n${text}`],
    ['a byte order mark and a shebang', (text) => `\ufeff#!/usr/bin/env node\n${text}`],
    ['non-ASCII text before the edit', (text) => `const 名 = 'é😀';\n${text}`],
    ['no final newline', (text) => text.trimEnd()],
    ['Latin-1 in a comment', (text) => Buffer.from(`// caf\xe9\n${text}`, 'latin1')],
  ]) {
    it(`gives a file with ${form} the edits of a clean one`, async () => {
      for (const [transform, file] of [
        ['instrument', 'a b.js'],
        ['instrument', 'a.ts'],
        ['strip', 'a.js'],
        ['strip', 'a.tsx'],
      ]) {
        const clean = await printed(transform, project.write(file, PROGRAM));
        const { stdout } = await qualify(transform, project.write(file, change(PROGRAM)));
        expect(clean).to.not.equal(PROGRAM);
        expect(stdout).to.eql(Buffer.from(change(clean)));
      }
    });
  }

  for (const [file, content, text] of [
    ['a.js', '\ufefflet a = ;', 'a.js:1:9: Unexpected token'],
    ['a.mjs', 'import a from "a";\r\nawait a;\r\nlet a;', "a.mjs:3:5: Identifier 'a' has already"],
    ['a.js', '<p>\n</q>', 'a.js:2:3: '],
    ['a.ts', '// é😀\nlet a: = 1;', 'a.ts:2:8: '],
    ['a.d.ts', 'declare const a: 1;\nlet = ;', 'a.d.ts:2:'],
    ['a.js', Buffer.from('\ufeffa;', 'utf16le'), 'save it as UTF-8'],
    ['a.js', `${'('.repeat(50_000)}a${')'.repeat(50_000)}`, 'a.js:1:'],
  ]) {
    it(`reports ${JSON.stringify(text)}`, () =>
      expectRefusal(['instrument', project.write(file, content)], 1, text));
  }

  for (const [shape, file, text] of [
    ['brackets', 'a.ts', `\n${'('.repeat(20_000)}a${')'.repeat(20_000)}`],
    ['operators', 'a.ts', `\n${'a + '.repeat(1_100)}a`],
    ['type arguments', 'a.ts', `\nlet a: ${'A<B, '.repeat(20_000)}C${'>'.repeat(20_000)}`],
    ['else branches', 'a.ts', `\n${'if (a) b; else '.repeat(20_000)}c;`],
    ['elements', 'a.jsx', `\n${'<p>,'.repeat(20_000)}${'</p>'.repeat(20_000)}`],
  ]) {
    it(`refuses ${shape} nested past the limit, which could crash the parser`, async () => {
      const { status, stderr } = await qualify('strip', project.write(file, text));
      expect(status).to.equal(1);
      expect(stderr).to.match(/a\.\w+:2:\d+: .* more than 1000 levels deep\n$/);
    });
  }

  it('reads TypeScript that only looks deep, or is just within the limit', async () => {
    for (const text of [`'${'('.repeat(5_000)}';`, `${'['.repeat(990)}${']'.repeat(990)}`]) {
      expect(await printed('strip', project.write('a.ts', text))).to.equal(text);
    }
  });

  it('reports a missing file and a folder', async () => {
    await expectRefusal(['strip', project.at('gone.js')], 1, 'gone.js: no such file or directory');
    await expectRefusal(['strip', project.folder], 1, 'it is a directory');
  });

  describe('with --out-dir', () => {
    const into = (folder, ...files) => ['instrument', ...files, '--out-dir', project.at(folder)];

    it('keeps the layout and mode of the files, and maps each one that changes', async () => {
      const files = [
        project.write('src/a/é #.js', PROGRAM.trimEnd()),
        project.write('src/b/c/plain.js', 'a'),
      ];
      fs.chmodSync(files[0], 0o755);
      expect(await qualify(...into('out', ...files, files[0]))).to.include({ status: 0 });
      expect(project.list('out')).to.eql([
        'a',
        'a/é #.js',
        'a/é #.js.map',
        'b',
        'b/c',
        'b/c/plain.js',
      ]);
      expect(project.read('out/b/c/plain.js')).to.equal('a');
      expect(fs.statSync(project.at('out/a/é #.js')).mode & 0o100).to.equal(
        fs.statSync(files[0]).mode & 0o100,
      );
      const lines = project.read('out/a/é #.js').split('\n');
      expect(lines.at(-2)).to.equal('//# sourceMappingURL=%C3%A9%20%23.js.map');
      const map = new Module.SourceMap(JSON.parse(project.read('out/a/é #.js.map')));
      expect(map.findEntry(4, lines[4].indexOf('/'))).to.include({
        originalSource: '../../src/a/%C3%A9%20%23.js',
        originalLine: 4,
        originalColumn: 11,
      });
    });

    it('maps a stripped file', async () => {
      await qualify(
        'strip',
        project.write('a.js', PROGRAM.replaceAll('\n', ' ')),
        '--out-dir',
        project.at('out'),
      );
      const map = new Module.SourceMap(JSON.parse(project.read('out/a.js.map')));
      expect(map.findEntry(0, project.read('out/a.js').indexOf('return')).originalColumn).to.equal(
        PROGRAM.indexOf('return'),
      );
    });

    for (const sourcemap of ['linked', 'inline']) {
      it(`leads back through a compiled file's ${sourcemap} map`, async () => {
        const entryPoints = [project.write('src/a.ts', `type A = 1;\n\n\n${PROGRAM}`)];
        await require('esbuild').build({ entryPoints, outdir: project.at('b/c'), sourcemap });
        await qualify(...into('out', project.at('b/c/a.js')));
        const lines = project.read('out/a.js').split('\n');
        const line = lines.findIndex((text) => text.includes('n / 2'));
        const map = new Module.SourceMap(JSON.parse(project.read('out/a.js.map')));
        expect(map.findEntry(line, lines[line].indexOf('n / 2'))).to.include({
          originalSource: '../src/a.ts',
          originalLine: 7,
          originalColumn: 9,
        });
      });
    }

    it('maps to the file itself where its own map is missing or malformed', async () => {
      for (const url of ['gone.map', 'data:application/json,%7B']) {
        const file = project.write('a.js', `${PROGRAM}//# sourceMappingURL=${url}`);
        await qualify(...into('out', file));
        expect(JSON.parse(project.read('out/a.js.map')).sources).to.eql(['../a.js']);
      }
    });

    it('never overwrites an input, through a link either', async () => {
      const file = project.write('src/a.js', PROGRAM);
      project.link('alias', project.at('src'));
      for (const folder of ['src', 'alias'])
        await expectRefusal(into(folder, file), 1, 'it is an input');
      expect([project.list('src'), project.read('src/a.js')]).to.eql([['a.js'], PROGRAM]);
    });

    it('writes nothing when a later file does not parse or cannot be written', async () => {
      const files = [project.write('src/a.js', PROGRAM), project.write('src/new/b.js', PROGRAM)];
      project.write('out/c.js/taken', '');
      project.write('out/a.js', 'older');
      await expectRefusal(into('out', ...files, project.write('src/c.js', '(')), 1, 'c.js:1:2');
      await expectRefusal(into('out', ...files, project.write('src/c.js', '')), 1, 'cannot write');
      await expectRefusal(into('out/a.js', ...files), 1, 'cannot write');
      expect([project.list('out'), project.read('out/a.js')]).to.eql([
        ['a.js', 'c.js', 'c.js/taken'],
        'older',
      ]);
    });
  });

  for (const [problem, version, code, text] of [
    ['is too old', '0.40.1', '', 'or later, found 0.40.1; run: npm install'],
    ['this Node cannot load', '1.0.0', 'ERR_REQUIRE_ESM', 'needs Node 20.19, or 22.12'],
    ['is broken', '1.0.0', '', 'no binding'],
  ]) {
    it(`reports an oxc-parser that ${problem}, and still reads JavaScript`, async () => {
      const load = sinon.stub(Module, '_load').callThrough();
      load.withArgs('oxc-parser/package.json').returns({ version });
      load.withArgs('oxc-parser').throws(Object.assign(new Error('no binding'), { code }));
      await expectRefusal(['strip', project.write('a.ts', PROGRAM)], 1, text);
      expect(await printed('instrument', project.write('a.js', PROGRAM))).to.contain('.check(');
    });
  }

  describe('with no optional peer', () => {
    beforeEach(() => {
      sinon.stub(Module, '_resolveFilename').callThrough().withArgs('oxc-parser').throws();
    });

    it('transforms JavaScript, with source maps', async () => {
      const { status } = await qualify(
        'strip',
        project.write('a.js', PROGRAM),
        '--out-dir',
        project.at('out'),
      );
      expect([status, project.list('out')]).to.eql([0, ['a.js', 'a.js.map']]);
      await expectRefusal(
        ['strip', project.write('a.js', 'a b')],
        1,
        'a.js:1:3: Unexpected token\n',
      );
    });

    it('takes import assertions and phases, and keeps them', async () => {
      const imports = `import a from './a.json' assert { type: 'json' };
        export * from './b.json' assert/* that */{ type: 'json' };
        import defer * as c from 'c';
        import source d from 'd';
        import source from 'e';
        import.defer('f'), import . source('g');\n`;
      const output = await printed('instrument', project.write('a.js', imports + PROGRAM));
      expect(output).to.contain(imports).and.contain('.check(');
      await expectRefusal(
        ['strip', project.write('a.js', "import source from 'e'; a b")],
        1,
        ':1:27',
      );
    });

    it('gives the install command for TypeScript and JSX', async () => {
      for (const file of ['a.ts', 'a.jsx']) {
        await expectRefusal(
          ['strip', project.write(file, '<p />')],
          1,
          'npm install --save-dev oxc-parser',
        );
      }
    });
  });
});
