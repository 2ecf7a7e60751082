// Runs every example in the README and the docs against the built package. A `js` or `mjs` block is
// a whole program, and its `// => text` comments are the lines that it must print. A `ts` block is
// type-checked.
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { promisify } = require('node:util');
const { expect } = require('chai');
const typescript = require('typescript');

const PROJECT = path.join(__dirname, '..');
const PAGES = [
  'README.md',
  ...fs.readdirSync(path.join(PROJECT, 'docs')).map((name) => `docs/${name}`),
];
const NOT_PROGRAMS = ['sh', 'json', 'text', 'markdown', 'diff'];
const FENCE = /^(`{3,})(.*)\n([^]*?)^\1$/gm;

const read = (page) => fs.readFileSync(path.join(PROJECT, page), 'utf8');

const examples = PAGES.flatMap((page) =>
  [...read(page).matchAll(FENCE)].map(({ 2: language, 3: source, index, input }) => {
    const line = input.slice(0, index).split('\n').length;
    const file = `${path.basename(page, '.md')}-${line}.${language === 'ts' ? 'mts' : language}`;
    return { place: `${page}:${line}`, language, source, file };
  }),
).filter(({ language }) => !NOT_PROGRAMS.includes(language));

function anchorsOf(page) {
  const headings = [
    ...read(page)
      .replace(FENCE, '')
      .matchAll(/^#+ (.*)$/gm),
  ];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe('the manual', () => {
  let outer;
  let folder;

  before(() => {
    outer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qualify-docs-')));
    folder = path.join(outer, 'examples');
    fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
    fs.symlinkSync(
      path.join(PROJECT, 'node_modules'),
      path.join(outer, 'node_modules'),
      'junction',
    );
    fs.symlinkSync(PROJECT, path.join(folder, 'node_modules/qualify'), 'junction');
    for (const { file, source } of examples) fs.writeFileSync(path.join(folder, file), source);
  });

  after(() => fs.rmSync(outer, { recursive: true }));

  for (const { place, language, source, file } of examples.filter(
    (example) => example.language !== 'ts',
  )) {
    it(`prints what it shows at ${place}`, async () => {
      expect(language).to.be.oneOf(['js', 'mjs']);
      const { stdout, stderr } = await promisify(execFile)(process.execPath, [file], {
        cwd: folder,
      });
      const shown = [...source.matchAll(/\/\/ =>(?: (.*))?$/gm)].map(
        ([, line = '']) => `${line}\n`,
      );
      expect({ stdout, stderr }).to.eql({ stdout: shown.join(''), stderr: '' });
    });
  }

  it('has TypeScript examples that compile', () => {
    const files = examples
      .filter(({ language }) => language === 'ts')
      .map(({ file }) => path.join(folder, file));
    const settings = {
      strict: true,
      module: 'node20',
      target: 'es2022',
      types: ['node'],
      skipLibCheck: true,
      noEmit: true,
    };
    const { options } = typescript.convertCompilerOptionsFromJson(settings, PROJECT);
    const host = typescript.createCompilerHost(options);
    const diagnostics = typescript.getPreEmitDiagnostics(
      typescript.createProgram(files, options, host),
    );
    expect(files).not.to.be.empty;
    expect(typescript.formatDiagnostics(diagnostics, host)).to.equal('');
  });

  it('has links that lead somewhere', () => {
    const broken = PAGES.flatMap((page) =>
      [
        ...read(page)
          .replace(FENCE, '')
          .matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g),
      ]
        .filter(([, file, anchor]) => {
          const target = file === '' ? page : path.join(path.dirname(page), file);
          return (
            !fs.existsSync(path.join(PROJECT, target)) ||
            (anchor && !anchorsOf(target).includes(anchor))
          );
        })
        .map(([link]) => `${page}: ${link}`),
    );
    expect(broken).to.eql([]);
  });

  it('lists every page in the README', () => {
    expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`](${page})`))).to.eql([]);
  });
});
