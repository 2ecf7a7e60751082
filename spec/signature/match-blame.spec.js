const { expect } = require('chai');
const sinon = require('sinon');
const { z } = require('zod');
const { expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, define, optional } = qualify.instance();

onBothPaths("a call that 'match' refuses", () => {
  const bag = { type: 'object', properties: { backlog: { type: 'integer' } } };
  define('bag', bag);
  const messageOf = (options, ...values) => {
    const wrapper = create(
      { defaults: 'match', ...options },
      function listen(port, host, options) {},
    );
    return expectFailure(
      thrownBy(() => wrapper(...values)),
      'ARGUMENT',
    ).message;
  };

  it('blames the slot in which the type of the argument fits', () => {
    const standard = z.object({ backlog: z.int() }).optional();
    for (const schema of [bag, 'bag?', { $ref: 'bag' }, { properties: bag.properties }, standard]) {
      expect(
        messageOf({ validate: ['integer', 'string?', schema] }, 80, { backlog: 'x' }),
      ).to.match(/^listen\(\): argument 2 \(options\.backlog\)/);
    }
  });

  it('blames a bound, a choice or a fraction there too', () => {
    for (const schema of [
      { type: 'number', minimum: 2 },
      { type: 'number', enum: [2] },
      'integer?',
    ]) {
      expect(messageOf({ validate: ['integer', 'string?', schema] }, 80, 1.5)).to.match(
        /argument 2 \(options\)/,
      );
    }
  });

  it('prefers the placement with the fewest and the smallest faults', () => {
    const choice = { type: 'string', enum: ['tcp'] };
    expect(messageOf({ validate: [choice, 'string?', bag] }, 'host', { backlog: 'x' })).to.match(
      /argument 2 \(options\.backlog\)/,
    );
    expect(messageOf({ validate: ['integer', optional(URL), bag] }, 80, { backlog: 'x' })).to.match(
      /argument 2 \(options\.backlog\)/,
    );
  });

  it('blames an argument under rest', () => {
    const options = { validate: ['integer?', 'string?', 'boolean?'], rest: bag };
    expect(messageOf(options, {}, { backlog: 'x' })).to.match(/argument 2 \(backlog\)/);
  });

  it("blames what 'left' would where no type fits", () => {
    expect(messageOf({ validate: ['integer', 'string?', bag] }, 80, true)).to.match(
      /argument 2 \(host\) must be a string/,
    );
  });

  it("tries the user's check once in the search, and once for the message", () => {
    const isShort = sinon.spy(() => false);
    messageOf({ validate: ['integer?', 'string?', { properties: { a: isShort } }] }, { a: 1 });
    expect(isShort.callCount).to.equal(2);
  });
});
