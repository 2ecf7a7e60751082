const { expect } = require('chai');
const { create, signatureOf, union } = require('qualify');
const { expectFailure, thrownBy } = require('../support/outcomes');

describe('signatureOf', () => {
  it('gives a wrapper as plain JSON', () => {
    const options = {
      type: 'async',
      min: 2,
      max: 3,
      validate: [URL, { type: 'object', default: {}, description: 'More.' }],
      returns: 'string',
      pre: { 'is secure': (url) => url.protocol === 'https:' },
    };
    const described = signatureOf(create(options, function load(url, options, callback) {}));
    expect(described).to.eql({
      name: 'load',
      type: 'async',
      defaults: 'left',
      min: 2,
      max: 3,
      parameters: [
        { name: 'url', required: true, schema: { instanceof: 'URL' } },
        { name: 'options', required: false, schema: options.validate[1] },
        { name: 'callback', required: true, schema: 'function' },
      ],
      rest: null,
      args: null,
      context: null,
      returns: 'string',
      yields: null,
      pre: ['is secure'],
      post: [],
    });
    expect(JSON.parse(JSON.stringify(described))).to.eql(described);
  });

  it('lists unchecked and nameless parameters', () => {
    const { parameters } = signatureOf(create({ validate: ['object'] }, ({ a }, b) => [a, b]));
    expect(parameters).to.eql([
      { name: null, required: true, schema: 'object' },
      { name: 'b', required: false, schema: null },
    ]);
  });

  it('shows rest and an optional callback', () => {
    const described = signatureOf(
      create({ type: 'async', validate: ['function?'], rest: 'number' }, () => {}),
    );
    expect(described).to.deep.include({
      rest: 'number',
      parameters: [{ name: null, required: false, schema: 'function?' }],
    });
  });

  it('gives a fresh copy each time', () => {
    const wrapper = create({ returns: { type: 'string' } }, String);
    signatureOf(wrapper).returns.type = 'number';
    expect(signatureOf(wrapper).returns).to.eql({ type: 'string' });
  });

  it("gives a union's overloads", () => {
    const member = create({ name: 'size', validate: ['string'] }, String);
    expect(signatureOf(union(member, Number))).to.eql({
      name: 'size',
      overloads: [signatureOf(member), null],
    });
  });

  it('gives undefined for any other value', () => {
    expect([String, {}, undefined, 5].map(signatureOf)).to.eql(Array(4).fill(undefined));
  });

  it('is a definition error for a schema that cannot be compiled', () => {
    expectFailure(
      thrownBy(() => signatureOf(create({ validate: [{ $ref: '#/none' }] }, String))),
      'DEFINITION',
    );
  });
});
