'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const qualify = require('qualify');
const { pageFor, read, sectionFor } = require('./pages');

const three = (a, b, c) => {};
const calling = (a, b, done) => {};

const CASES = {
  'leave out the last parameters': [
    { validate: ['string'] },
    three,
    ['f(a)', 'f(a, b)', 'f(a, b, c)'],
  ],
  'keep an optional parameter that stands before a required one': [
    { validate: ['string?', 'string', 'string?'] },
    three,
    ['f(a, b)', 'f(a, b, c)'],
  ],
  "give spare arguments to the rightmost slots under 'right'": [
    { defaults: 'right', validate: ['string'] },
    three,
    ['f(a)', 'f(a, c)', 'f(a, b, c)'],
  ],
  "leave out what an earlier slot would take under 'match'": [
    { defaults: 'match', validate: ['integer?', 'string?', 'integer?'] },
    three,
    ['f()', 'f(a)', 'f(b)', 'f(a, b)', 'f(a, c)', 'f(b, c)', 'f(a, b, c)'],
  ],
  "never skip an unchecked slot under 'match'": [
    { defaults: 'match' },
    (a, b) => {},
    ['f()', 'f(a)', 'f(a, b)'],
  ],
  'use brackets where there would be too many': [
    { defaults: 'match', validate: ['string'] },
    (a, b, c, d, e, g) => {},
    ['f(a, [b], [c], [d], [e], [g])'],
  ],
  'respect min': [{ defaults: 'right', min: 2 }, three, ['f(b, c)', 'f(a, b, c)']],
  'respect max': [{ max: 1 }, three, ['f()', 'f(a)']],
  'number the parameters that have no name': [{ length: 2 }, () => {}, ['f(argument1, argument2)']],
  'end with the callback, which min counts': [
    { type: 'async', min: 2 },
    calling,
    ['f(a, done)', 'f(a, b, done)'],
  ],
  'show an optional callback both ways': [
    { type: 'async', validate: ['string', 'string', 'function?'] },
    calling,
    ['f(a, b)', 'f(a, b, done)'],
  ],
  'name the callback of a body that shuffles its own arguments': [
    { type: 'async', defaults: 'none', validate: ['string'] },
    (...all) => {},
    ['f(argument1, callback)'],
  ],
  "show both forms of 'dual'": [
    { type: 'dual', validate: ['string'] },
    (a) => {},
    ['f(a)', 'f(a, callback)'],
  ],
  'put the rest after every slot': [
    { validate: ['string?'], rest: 'number' },
    (a, ...more) => {},
    ['f()', 'f(a, ...rest)'],
  ],
  'follow a schema for the whole list': [
    {
      args: {
        type: 'array',
        items: [{ type: 'string' }, { type: 'number' }],
        minItems: 1,
        maxItems: 2,
      },
    },
    three,
    ['f(a)', 'f(a, b)'],
  ],
};

describe('the call forms on a reference page', () => {
  for (const [title, [options, body, forms]] of Object.entries(CASES)) {
    it(title, async () => {
      expect((await pageFor(options, body)).forms).to.eql(forms);
    });
  }

  it('each bring every argument to the parameter that they name', async () => {
    const SAMPLES = { string: 'text', number: 1, boolean: true };
    const slot = fc.tuple(fc.constantFrom(...Object.keys(SAMPLES)), fc.constantFrom('', '?'));
    const slotLists = fc.array(slot, { minLength: 4, maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('left', 'right', 'match'),
        slotLists,
        async (defaults, slots) => {
          const validate = slots.map((parts) => parts.join(''));
          const wrapper = qualify.create({ defaults, validate }, (a, b, c, d) => ({ a, b, c, d }));
          const sampleFor = (name) => SAMPLES[slots['abcd'.indexOf(name)][0]];
          for (const form of read(await sectionFor(wrapper)).forms) {
            const names = form.match(/[a-d]/g) ?? [];
            const received = wrapper(...names.map(sampleFor));
            expect(
              Object.keys(received).filter((name) => received[name]),
              form,
            ).to.eql(names);
          }
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });
});
