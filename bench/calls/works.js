// The first contender of a work is its baseline. `most` is qualify's target, as a ratio to it.

const QUALIFY = ['qualify, type names', 'qualify, JSON Schema'];
const TYPEBOX = 'typebox compiled Check, by hand';
const BY_HAND = [
  TYPEBOX,
  'arktype allows, by hand',
  'zod compiled validate, by hand',
  'valibot is, by hand',
];
const ZOD = ['zod', 'zod compiled'];
const OLD = 'qualify 0.0.5';

const passing = (title, peers, most = 1.3) => ({
  title,
  most,
  contenders: ['hand-written', ...QUALIFY, ...peers, ...BY_HAND],
});
const shaping = (title, most = 2) => ({ title, most, contenders: ['hand-written', ...QUALIFY] });
const judging = (title, most) => ({
  title,
  most,
  contenders: ['hand-written', QUALIFY[1], TYPEBOX],
});

module.exports = {
  numbers: passing(
    'Two numbers',
    ['qualify on the plain path', 'arktype fn', ...ZOD, 'valibot', OLD],
    1.2,
  ),
  nested: passing('A nested object with an array', ['arktype fn', ...ZOD, 'valibot', OLD]),
  promise: passing('The same as a promise', [...ZOD, 'valibot']),
  callback: passing('The same with a callback', [OLD]),
  bounds: judging('A nested object with bounds', 1.2),
  boundsPromise: judging('The same as a promise', 1.2),
  boundsCallback: judging('The same with a callback', 1.2),
  predicate: judging('An object with a nested predicate', 2.5),
  tree: judging('A recursive tree of 15 nodes', 3.5),
  interpreted: {
    title: 'A nested object where code may not be generated',
    most: 1,
    contenders: ['zod, jitless', 'qualify, codegen: false'],
  },
  right: shaping("Placing with 'right'"),
  match: shaping("Placing with 'match', before a callback"),
  defaults: shaping('An options bag with defaults'),
  shorthand: shaping('A string that stands for such a bag'),
  disabled: shaping('Disabled, beside a bare forwarding wrapper', 1.2),
  promisify: shaping('A call without a callback, under promisify'),
  last: shaping('A fixed argument after variadic ones'),
  optional: shaping('An optional callback, left out'),
  dual: shaping("'dual' with a callback"),
  union: shaping('A union of two', 3),
  unionCheck: shaping('The same, where a predicate chooses', 8),
  matchCheck: shaping("Placing with 'match', where a predicate chooses", 8),
  many: shaping('Eight variadic arguments', 3),
  construct: shaping('A class, with new', 3),
  signature: shaping('A signature argument, called once', 8),
  closure: shaping('The same with a new function at each call', 8),
  yields: shaping('An item of yields, one of 1,000'),
  generator: shaping('A generator of three items under yields, from start to end', 3),
  instance: {
    title: 'Constructing an instance under an invariant',
    most: 20,
    contenders: ['hand-written', 'qualify, a predicate'],
  },
  invariant: {
    title: 'A method under an invariant',
    most: 5,
    contenders: ['hand-written', 'qualify, a predicate'],
  },
  failing: { title: 'A failing call, message read', most: 1, contenders: [...ZOD, ...QUALIFY] },
  constant: {
    title: 'validate with a schema in a constant',
    most: 3,
    contenders: ['Ajv', ...QUALIFY],
  },
  is: { title: 'is, with a nested object', most: 1.3, contenders: ['hand-written', ...QUALIFY] },
  parse: {
    title: 'parse of the same, with one default',
    most: 1,
    contenders: [...ZOD, ...QUALIFY],
  },
  inline: {
    title: 'validate with a schema written inline',
    most: 1,
    contenders: [OLD, QUALIFY[1]],
  },
  flat: { title: 'The same with one level, for a string', most: 1, contenders: [OLD, QUALIFY[1]] },
  first: {
    title: 'Load, wrap one function with a nested predicate, two good calls and a bad one',
    unit: 'ms',
    most: 2,
    contenders: ['valibot, first use', 'qualify, first use'],
  },
  start: {
    title: 'Load, wrap 200 functions, call 10',
    unit: 'ms',
    most: 1,
    contenders: ['zod', ...QUALIFY],
  },
  memory: {
    title: '10,000 wrappers, each called once',
    unit: 'MB',
    most: 0.54,
    contenders: ['zod', ...QUALIFY],
  },
};
