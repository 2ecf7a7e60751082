const fs = require('node:fs');
const path = require('node:path');
const { expect } = require('chai');
const typescript = require('typescript');

const LIB = path.join(__dirname, '../lib');

/** A folder imports only those of an earlier row. `.` stands for the files at the top. */
const ROWS = [
  ['support'],
  ['errors'],
  ['schema'],
  ['signature'],
  ['call'],
  ['contracts'],
  ['.'],
  ['source'],
  ['styles', 'interop', 'testing', 'tools'],
];

/** The same inside schema/json/, where data goes one way. */
const JSON_ROWS = [
  ['keywords'],
  ['read'],
  ['graph'],
  ['interpret'],
  ['inline', 'ajv'],
  ['defaults'],
];

const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : '.');
const rowOf = (file) => ROWS.findIndex((row) => row.includes(folderOf(file)));

/** The files of lib/ that one loads, at once or on demand. Compiling drops the imports of types. */
function importsOf(file, files) {
  const { outputText } = typescript.transpileModule(fs.readFileSync(path.join(LIB, file), 'utf8'), {
    compilerOptions: { module: 'commonjs', target: 'es2022' },
  });
  const { importedFiles } = typescript.preProcessFile(outputText, true, true);
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => path.posix.join(path.posix.dirname(file), fileName))
    .flatMap((name) =>
      [`${name}.ts`, path.posix.join(name, 'index.ts')].filter((one) => files.includes(one)),
    );
}

function circlesIn(graph) {
  const [circles, finished] = [[], new Set()];
  function visit(file, way) {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' > '));
    else if (!finished.has(file)) {
      for (const next of graph.get(file)) visit(next, [...way, file]);
      finished.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

describe('the imports of lib/ at run time', () => {
  let graph;

  before(() => {
    const files = fs
      .readdirSync(LIB, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => file.replaceAll(path.sep, '/'));
    graph = new Map(files.map((file) => [file, importsOf(file, files)]));
    expect(graph.get('essentials.ts')).to.include('engine.ts');
  });

  it('make no circle', () => {
    expect(circlesIn(graph)).to.eql([]);
  });

  it('lead from the styles to the engine through one file', () => {
    const isEngine = (file) => rowOf(file) > rowOf('errors/') && rowOf(file) < rowOf('source/');
    const reaching = [...graph].filter(
      ([file, imports]) => folderOf(file) === 'styles' && imports.some(isEngine),
    );
    expect(reaching.map(([file]) => file)).to.eql(['styles/core.ts']);
  });

  it('follow the order of the folders of schema/json/', () => {
    const partOf = (file) => /^schema\/json\/(\w+)\//.exec(file)?.[1];
    const rankOf = (file) => JSON_ROWS.findIndex((row) => row.includes(partOf(file)));
    const isAllowed = (file, imported) =>
      partOf(imported) === partOf(file) || rankOf(imported) < rankOf(file);
    const inside = [...graph].filter(([file]) => partOf(file));
    const wrong = inside.flatMap(([file, imports]) =>
      imports.filter((one) => !isAllowed(file, one)),
    );
    expect([inside.length > 0, wrong]).to.eql([true, []]);
  });

  it('follow the order of the folders', () => {
    const isAllowed = (file, imported) =>
      rowOf(imported) !== -1 &&
      (folderOf(imported) === folderOf(file) || rowOf(imported) < rowOf(file));
    const wrong = [...graph].flatMap(([file, imports]) =>
      imports.filter((one) => !isAllowed(file, one)).map((one) => `${file} > ${one}`),
    );
    expect(wrong).to.eql([]);
  });
});
