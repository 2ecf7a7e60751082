const { Compile } = require('typebox/compile');
const { guardedBy } = require('./guarded');

module.exports = guardedBy({
  schemaFor: (shape) => Compile(shape),
  passes: (validator, value) => validator.Check(value),
  refined: (shape, check) => require('typebox').Type.Refine(shape, check),
});
