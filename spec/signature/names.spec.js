const { expect } = require('chai');
const { calledBack, expectFailure, thrownBy } = require('../support/outcomes');
const { onBothPaths, qualify } = require('../support/paths');

const { create, signatureOf } = qualify;

onBothPaths('parameterNames', () => {
  const minified = (a, b, c) => {};

  it("names the parameters in messages and in signatureOf, in place of the source's", async () => {
    const validate = ['string', { properties: { flag: 'string' } }];
    const parameterNames = ['path', 'options', 'done'];
    const wrapper = create({ type: 'async', validate, parameterNames }, minified);
    expectFailure(
      (await calledBack(wrapper, 'a', {}))[0],
      'ARGUMENT',
      /argument 2 \(options\.flag\)/,
    );
    const signature = signatureOf(wrapper);
    expect(signature.parameters.map(({ name }) => name)).to.eql(parameterNames);
    expect(signature.parameterNames).to.eql(parameterNames);
  });

  it('has one name for rest, before those of last', () => {
    const options = { validate: ['string'], rest: 'string', last: ['integer'] };
    const wrapper = create({ ...options, parameterNames: ['db', 'keys', 'timeout'] }, (...a) => {});
    expectFailure(
      thrownBy(() => wrapper('db', 'a', 1, 5)),
      'ARGUMENT',
      /argument 3 \(keys\[1\]\)/,
    );
    expectFailure(
      thrownBy(() => wrapper('db', 'a', 'b')),
      'ARGUMENT',
      /argument 3 \(timeout\)/,
    );
  });

  it("leaves the source's names to the parameters that it does not list", () => {
    const { parameters } = signatureOf(create({ parameterNames: ['first'] }, minified));
    expect(parameters.map(({ name }) => name)).to.eql(['first', 'b', 'c']);
  });

  it('keeps a name as text', () => {
    const wrapper = create({ validate: ['string'], parameterNames: ['a\n`b'] }, minified);
    expectFailure(
      thrownBy(() => wrapper(1)),
      'ARGUMENT',
      /argument 1 \(a\\n`b\) must/,
    );
  });

  it('is a definition error with too many names, or a bad one', () => {
    for (const [parameterNames, message] of [
      [[...'abcd'], /has 4 names for 3 parameters; remove some/],
      [['a', 'a'], /parameterNames\[1\] repeats the name "a"/],
      [[''], /parameterNames\[0\] must not be empty/],
      [[1], /parameterNames\[0\] must be a string/],
      ['a', /must be an array of strings/],
    ]) {
      expectFailure(
        thrownBy(() => create({ parameterNames }, minified)),
        'DEFINITION',
        message,
      );
    }
  });
});

describe('description', () => {
  it('shows in signatureOf where it was given, and must be a string', () => {
    expect(signatureOf(create({ description: 'Adds.' }, String)).description).to.equal('Adds.');
    expect(signatureOf(create({}, String))).not.to.have.any.keys(
      'description',
      'parameterNames',
      'promisify',
      'throws',
    );
    expectFailure(
      thrownBy(() => create({ description: 1 }, String)),
      'DEFINITION',
      /must be a string/,
    );
  });
});
