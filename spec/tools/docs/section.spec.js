'use strict';

const { expect } = require('chai');
const fc = require('fast-check');
const { z } = require('zod');
const qualify = require('qualify');
const { pageFor, read, sectionFor } = require('./pages');

const rowsFor = async (schema) => (await pageFor({ validate: [schema] }, (value) => {})).rows;
const column = (rows, heading) => rows.slice(1).map((row) => row[rows[0].indexOf(heading)]);

describe('the table of parameters', () => {
  it("has each parameter and an options bag's properties, with defaults and descriptions", async () => {
    const options = {
      type: 'object',
      default: { 'x-id': 'a' },
      properties: {
        retries: { type: 'integer', default: 3, description: 'How often to try again' },
        'x-id': { type: 'string', required: true, title: 'An id.' },
        hosts: { type: 'array', items: { required: ['name'], properties: { name: String } } },
        ports: { type: 'array', items: { type: 'integer', maximum: 9 } },
      },
    };
    const { rows } = await pageFor(
      { type: 'async', validate: ['string', options] },
      (path, options, done) => {},
    );
    expect(rows).to.eql([
      ['Parameter', 'Type', 'Required', 'Default', 'Description'],
      ['path', 'string', 'yes', '', ''],
      ['options', 'object', 'no', '{"x-id":"a"}', ''],
      ['options.retries', 'integer', 'no', '3', 'How often to try again.'],
      ['options["x-id"]', 'string', 'yes', '', 'An id.'],
      ['options.hosts', 'object[]', 'no', '', ''],
      ['options.hosts[].name', 'string', 'yes', '', ''],
      ['options.ports', 'integer[]', 'no', '', ''],
      ['options.ports[]', 'integer', '', '', 'At most 9.'],
      ['done', 'function', 'yes', '', 'Called with an error, or else with any results.'],
    ]);
  });

  it('shows makeDefault and shorthand', async () => {
    const rows = await rowsFor({ type: 'object', shorthand: 'id', makeDefault: () => ({}) });
    expect(rows[1].slice(2)).to.eql([
      'no',
      'Made at each call',
      'The value of id may be passed in its place.',
    ]);
  });

  it('shows the type infinity, and such a default as a number', async () => {
    const limit = { type: ['integer', 'infinity'], default: Infinity, errorMessage: String };
    expect((await rowsFor(limit))[1].slice(1)).to.eql(['integer | infinity', 'no', 'Infinity']);
  });

  it('has no column that would be empty', async () => {
    expect((await rowsFor('string'))[0]).to.eql(['Parameter', 'Type', 'Required']);
  });

  const isEven = (number) => number % 2 === 0;
  const NOTES = [
    [{ instanceof: Buffer, maxLength: 2 }, 'At most 2 elements.'],
    [{ format: 'date', formatMinimum: '2020-01-01' }, 'Format: date. Not before 2020-01-01.'],
    [
      { minimum: 1, exclusiveMaximum: 9, multipleOf: 2 },
      'At least 1. Less than 9. A multiple of 2.',
    ],
    [{ minimum: 0, exclusiveMinimum: true }, 'Greater than 0.'],
    [
      { format: 'email', pattern: /^a/, minLength: 1 },
      'Format: email. Matches ^a. At least 1 character.',
    ],
    [
      { maxItems: 2, uniqueItems: true, deprecated: false },
      'At most 2 items. No two items are equal.',
    ],
    [{ deprecated: true, additionalProperties: false }, 'Deprecated. No other properties.'],
    [isEven, 'Must satisfy isEven.'],
    [(value) => value, 'Must satisfy a predicate.'],
    [z.string().describe('From zod.'), 'From zod.'],
  ];
  for (const [schema, notes] of NOTES) {
    it(`words a schema's limits as "${notes}"`, async () => {
      expect(column(await rowsFor(schema), 'Description')).to.eql([notes]);
    });
  }

  it('calls a property required, or not, only where that is known', async () => {
    const properties = {
      name: 'string',
      maybe: 'string?',
      holes: '(string|undefined)[]',
      predicate: isEven,
      optional: { type: 'string' },
      required: { type: 'string', required: true },
      standard: z.string(),
      instance: URL,
    };
    const required = column(await rowsFor({ properties }), 'Required').slice(1);
    expect(required).to.eql(['yes', 'no', 'yes', 'yes', 'no', 'yes', '', '']);
  });

  it('counts min as requiring a parameter that has no way to be undefined', async () => {
    const validate = [{ type: 'string' }, 'string?', { default: 1 }];
    const { rows } = await pageFor({ length: 3, validate }, (a, b, c) => {});
    expect(column(rows, 'Required')).to.eql(['yes', 'no', 'no']);
  });

  it('follows $ref and allOf, and lists a recursive schema once', async () => {
    const node = {
      type: 'object',
      properties: { id: { type: 'integer' }, next: { $ref: '#/$defs/node' } },
    };
    const more = { required: ['id', 'extra'], properties: { id: { default: 7 } } };
    expect(
      (await rowsFor({ allOf: [{ $ref: '#/$defs/node' }, more], $defs: { node } })).slice(2),
    ).to.eql([
      ['value.id', 'integer', 'yes', '7'],
      ['value.next', 'object', 'no', ''],
      ['value.extra', 'any', 'yes', ''],
    ]);
  });

  it('takes types from a schema for the whole list', async () => {
    const { rows } = await pageFor({ args: { prefixItems: ['string', 'date'] } }, (a, b) => {});
    expect(column(rows, 'Type')).to.eql(['string', 'date']);
  });
});

describe('the rest of a section', () => {
  const linesFor = async (options, body) => (await pageFor(options, body)).lines.slice(1);

  it('says how each mode gives its result', async () => {
    const lines = [];
    for (const type of ['basic', 'promise', 'async', 'dual']) {
      lines.push(...(await linesFor({ type, returns: 'string?' })));
    }
    expect(lines).to.eql([
      'Returns string | undefined.',
      'Returns a promise of string | undefined.',
      'Calls back with string | undefined.',
      'Returns a promise of, or calls back with, string | undefined.',
    ]);
    expect(await linesFor({ type: 'promise' })).to.eql(['Returns a promise.']);
  });

  it("lists a result's properties, without defaults", async () => {
    const returns = {
      description: 'The server.',
      properties: { port: { type: 'integer', default: 1 } },
    };
    const { lines, rows } = await pageFor({ returns });
    expect(lines).to.include('Returns object. The server.');
    expect(rows).to.eql([
      ['Property', 'Type', 'Required'],
      ['port', 'integer', 'no'],
    ]);
  });

  it('gives the argument list, this, the items and the conditions', async () => {
    const options = {
      args: { type: 'array', uniqueItems: true },
      context: Map,
      yields: 'string',
      pre: { 'from must not exceed to': () => true },
      post: (result) => result * 2 > 0,
    };
    expect(await linesFor(options)).to.eql([
      'The arguments, as a list, must be array. No two items are equal.',
      'this must be Map.',
      'Yields string.',
      'Preconditions',
      'from must not exceed to',
      'Postconditions',
      '(result) => result * 2 > 0',
    ]);
  });

  it('says how many arguments a rest takes, where there is a limit', async () => {
    expect(await linesFor({ rest: 'number' })).to.eql([]);
    expect(await linesFor({ rest: 'number', min: 2 })).to.eql(['Takes at least 2 arguments.']);
    expect(await linesFor({ type: 'dual', rest: 'number', max: 1 })).to.include(
      'Takes at most 1 argument before the callback.',
    );
  });

  it('describes each overload of a union', async () => {
    const byName = qualify.create({ validate: ['string'] }, (name) => {});
    const { lines, forms } = read(await sectionFor(qualify.union(byName, () => {})));
    expect(forms).to.eql(['f(name)']);
    expect(lines.slice(2)).to.eql([
      'Overload 1',
      'Overload 2',
      'Takes every other call, unchecked.',
    ]);
  });
});

describe('text from a schema', () => {
  const PIECES = [
    ...'\\`*_[]()<>|&~#!$-+=.:"\n 1a',
    ...['```', '<b>', '&amp;', '[a](b)', 'http://a.bc', '---', '\\|', '\n\n', '1. '],
  ];
  const texts = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 6 });

  it('stays text in a description, a key, a default and a condition', async () => {
    await fc.assert(
      fc.asyncProperty(texts, async (pieces) => {
        const words = `${pieces.join('')}.`;
        const schema = { properties: { [words]: { description: words, default: words } } };
        const page = await pageFor(
          { validate: [schema], pre: { [words]: () => true } },
          (value) => {},
        );
        const [quoted, flowed] = [JSON.stringify(words), words.replace(/\s+/g, ' ').trim()];
        const spaced = (cells) => cells.map((cell) => cell.replace(/ +/g, ' '));
        expect(page.rows.slice(2).map(spaced)).to.eql([
          spaced([`value[${quoted}]`, 'any', 'no', quoted, flowed]),
        ]);
        expect(page.lines.slice(2).map((line) => line.replace(/(?:\\n| )+/g, ' ').trim())).to.eql([
          flowed,
        ]);
        expect(['text', 'code_inline', 'strong_open', 'strong_close']).to.include.members([
          ...page.markup,
        ]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('shows a key that is empty, or starts with a backtick', async () => {
    const { rows } = await pageFor({ returns: { properties: { '': true, '`a': true } } });
    expect(column(rows, 'Property')).to.eql(['""', '`a']);
  });
});

describe('the options for the author of a library', () => {
  it('show as a description, names, call forms and errors', async () => {
    const { forms, rows, lines } = await pageFor(
      {
        type: 'async',
        promisify: true,
        description: 'Pops from the *first* list.',
        parameterNames: ['keys', 'timeout', 'done'],
        rest: 'string',
        last: ['integer'],
        returns: 'string',
        throws: [RangeError],
      },
      (...values) => {},
    );
    expect(forms).to.eql(['f(...keys, timeout)', 'f(...keys, timeout, done)']);
    expect(column(rows, 'Parameter')).to.eql(['...keys', 'timeout', 'done']);
    expect(lines).to.include.members([
      'Pops from the *first* list.',
      'Returns a promise of, or calls back with, string.',
      'May fail with RangeError.',
    ]);
  });

  it('say so where a function may give no error of its own', async () => {
    const { lines } = await pageFor({ throws: [] });
    expect(lines).to.include('Fails only where it is called wrongly.');
  });
});
