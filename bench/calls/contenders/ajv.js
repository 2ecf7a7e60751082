const Ajv = require('ajv');
const { USER } = require('../shapes');

const check = (shape) => new Ajv().compile(shape);

module.exports = { check, constant: () => check(USER) };
