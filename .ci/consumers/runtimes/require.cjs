const qualify = require('qualify');
const { modeCases } = require('../shared/modes.cjs');
const { SPECIFIERS, styleCases } = require('./entries.cjs');
const { finish } = require('./finish.cjs');

for (const specifier of SPECIFIERS) require(specifier);

finish('require', [...modeCases(qualify.create), ...styleCases(require)]);
