const path = require('node:path');
const typescript = require('typescript');

const { options: defaults, fileNames: cases } = typescript.parseJsonConfigFileContent(
  require('./tsconfig.json'),
  typescript.sys,
  __dirname,
);

// Parsing the standard library and Node's types takes longer than all else, so it is done once.
const parsed = new Map();

function hostFor(options) {
  const host = typescript.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  return host;
}

/** A program under tsconfig.json in this folder. `qualify` resolves to dist/. */
function programOf(files, changes = {}) {
  const options = { ...defaults, ...changes };
  return typescript.createProgram(files, options, hostFor(options));
}

/** The compiler's complaints about one file, as it would print them. */
function errorsIn(program, file) {
  const source = program.getSourceFile(file);
  if (!source) throw new Error(`${file} is not in the program`);
  return typescript.formatDiagnostics(
    typescript.getPreEmitDiagnostics(program, source),
    hostFor(defaults),
  );
}

const caseNamed = (name) => path.join(__dirname, 'cases', name);

let shared;

/** One program with every file of cases/ and the TypeScript sample. */
const allCases = () => (shared ??= programOf(cases));

module.exports = { allCases, caseNamed, cases, defaults, errorsIn, programOf };
