// What 200 wrapped functions cost the compiler, beside the same in zod. It counts type
// instantiations, which do not depend on the machine or its load. It reads the types in dist/.
const typescript = require('typescript');
const { checkSource } = require('./compiler');
const { deepSchema, qualifyProgram, wideSchema, zodProgram } = require('./programs');

const FUNCTIONS = 200;
const TARGET = 2.5;

function instantiationsOf(name, source) {
  const { errors, instantiations } = checkSource(source);
  if (errors !== '') throw new Error(`${name} does not compile:\n${errors}`);
  console.log(`${name.padEnd(36)}${instantiations.toLocaleString('en').padStart(10)}`);
  return instantiations;
}

console.log(`Type instantiations under TypeScript ${typescript.version}`);
const zod = instantiationsOf(`zod, ${FUNCTIONS} functions`, zodProgram(FUNCTIONS));
const qualify = instantiationsOf(`qualify, ${FUNCTIONS} functions`, qualifyProgram(FUNCTIONS));
instantiationsOf('qualify, a schema of 100 properties', wideSchema(100));
instantiationsOf('qualify, a schema of 10 levels', deepSchema(10));
console.log(`qualify needs ${(qualify / zod).toFixed(2)} times as many as zod (at most ${TARGET})`);
if (qualify / zod > TARGET) process.exitCode = 1;
