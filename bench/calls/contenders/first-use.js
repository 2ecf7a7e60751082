// Each of these loads its library and wraps one function, whose schema has a nested predicate.

const isAdult = (age) => age >= 18;
const nameLength = ({ name }) => name.length;

module.exports = {
  qualify() {
    const { create } = require('qualify');
    const properties = { name: 'string', age: { type: 'number', allOf: [isAdult] } };
    const person = { type: 'object', required: ['name', 'age'], properties };
    return create({ length: 1, validate: [person], returns: 'number' }, nameLength);
  },
  valibot() {
    const v = require('valibot');
    const person = v.object({ name: v.string(), age: v.pipe(v.number(), v.check(isAdult)) });
    const signature = v.pipe(v.function(), v.args(v.strictTuple([person])), v.returns(v.number()));
    return v.parse(signature, nameLength);
  },
};
