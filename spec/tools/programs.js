// A function that breaks its guarantee, which shows only once it is instrumented.
const BROKEN = "() => {\n  Contract.guaranteesNumber();\n  return 'text';\n}";
const SCRIPT = `const Contract = require('qualify/statements');\nexports.f = ${BROKEN};`;
const MODULE = `import { Contract } from 'qualify/statements';\nexport const f = ${BROKEN};`;

module.exports = { MODULE, SCRIPT };
