/* global expect, it, jest */
const fs = require('node:fs');
const qualify = require('qualify');
const { modeCases } = require('../shared/modes.cjs');
const { SPECIFIERS, styleCases } = require('./entries.cjs');

for (const { title, observe, expected } of [...modeCases(qualify.create), ...styleCases(require)]) {
  it(title, async () => expect(await observe()).toBe(expected));
}

// Jest refuses every loader hook of Node's, which is all that `qualify/register` installs.
it.each(SPECIFIERS.filter((specifier) => specifier !== 'qualify/register'))(
  '%s loads',
  (specifier) => {
    expect(() => require(specifier)).not.toThrow();
  },
);

// Jest runs tests in a realm of their own, so what Node's APIs make is no instance of their globals.
it.each([
  ['an array', fs.readdirSync(__dirname), Array, ['array', 'string[]', { type: 'array' }]],
  ['a date', structuredClone(new Date(0)), Date, ['date', { type: 'date' }]],
  ['a regular expression', structuredClone(/a/), RegExp, ['regexp', { type: 'regexp' }]],
  ['a plain object', structuredClone({}), Object, ['plain', { type: 'plain' }]],
  ['a map', structuredClone(new Map()), Map, []],
  ['an error', structuredClone(new Error('lost')), Error, []],
  ['a promise', fs.promises.stat(__dirname), Promise, []],
])('%s from outside the sandbox counts as one', (kind, value, constructor, schemas) => {
  expect(value).not.toBeInstanceOf(constructor);
  for (const schema of [constructor, ...schemas]) {
    expect(qualify.validate(value, schema).errors).toEqual([]);
    expect(qualify.validate('text', schema).valid).toBe(false);
  }
});

it('fills the defaults of an object from outside the sandbox', () => {
  const bag = { type: 'object', default: {}, properties: { retries: { default: 3 } } };
  const retriesOf = qualify.create({ validate: [bag] }, (options) => options.retries);
  expect(retriesOf(structuredClone({}))).toBe(3);
});

it('hands the callback the rejection of a promise from outside the sandbox', async () => {
  // eslint-disable-next-line no-unused-vars -- the body takes a callback, and fails before using it
  const stat = qualify.create({ type: 'async' }, (file, callback) => fs.promises.stat(file));
  const error = await new Promise((resolve) => stat(`${__filename}.missing`, resolve));
  expect(error.code).toBe('ENOENT');
});

it('wraps a mock, which records only the calls that pass', () => {
  const body = jest.fn();
  const save = qualify.create({ validate: ['string'] }, body);
  save('a');
  expect(() => save(1)).toThrow(TypeError);
  expect(body.mock.calls).toEqual([['a']]);
});
