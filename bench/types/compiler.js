const path = require('node:path');
const typescript = require('typescript');

// It is never written. Its place lets `qualify` and `zod` resolve.
const FILE = path.join(__dirname, 'generated.mts').replaceAll(path.sep, '/');

const { options } = typescript.convertCompilerOptionsFromJson(
  {
    strict: true,
    module: 'node20',
    target: 'es2022',
    lib: ['es2023'],
    types: [],
    skipLibCheck: true,
  },
  __dirname,
);

/** Type-checks one module with a compiler of its own. */
function checkSource(source) {
  const host = typescript.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (file === FILE ? source : readFile(file));
  const program = typescript.createProgram([FILE], options, host);
  const errors = typescript.formatDiagnostics(typescript.getPreEmitDiagnostics(program), host);
  return { errors, instantiations: program.getInstantiationCount() };
}

module.exports = { checkSource };
