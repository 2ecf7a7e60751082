const typescript = require('typescript');
const { create, invariant } = require('qualify');

/** Compiles and runs TypeScript that declares the class `Counter`, and returns that class. */
function compileCounter(source, compilerOptions, scope = {}) {
  const { outputText } = typescript.transpileModule(source, {
    compilerOptions: { target: 'es2022', ...compilerOptions },
  });
  const names = { create, invariant, ...scope };
  const run = new Function(...Object.keys(names), `${outputText}; return Counter;`);
  return run.call({}, ...Object.values(names));
}

module.exports = { compileCounter };
