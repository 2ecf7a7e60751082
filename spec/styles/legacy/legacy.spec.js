const { expect } = require('chai');
const original = require('qualify-0.0.5');
const sinon = require('sinon');
const qualify = require('qualify');
const legacy = require('qualify/legacy');
const { onBothPaths } = require('../../support/paths');
const { thrownBy } = require('../../support/outcomes');
const { definitionMessage } = require('../failures');

const { create, validate } = legacy;
const listing = (...values) => values;

onBothPaths('qualify/legacy', () => {
  afterEach(() =>
    qualify.configure({ disabled: undefined, enforce: undefined, onError: undefined }),
  );

  it('has conform as another name of create', () => {
    expect(legacy.conform).to.equal(create);
  });

  it('sends a failure to the callback at once, as a string with a stack', () => {
    const options = { type: 'async', defaults: 'right', max: 2, validate: [{ type: 'string' }] };
    const greet = create(options, (path, callback) => callback(`Path was ${path}`));
    const callback = sinon.spy();
    greet(callback);
    greet(5, callback);
    const message =
      'TypeError: Argument #0 was invalid: property="", number value found, but a string is ' +
      'required (schema was {type:"string"})';
    expect(callback.args[0]).to.eql(['Path was undefined']);
    const lines = callback.args[1][0].split('\n');
    expect(lines.slice(0, 3)).to.eql([message, '====== stack ======', message]);
    expect(lines[3]).to.include(__filename);
  });

  it("throws the root's class, with its fields", () => {
    const checked = create({ validate: [undefined, { type: 'string' }] }, listing);
    const error = thrownBy(() => checked(1, 2));
    expect(error).to.be.instanceOf(qualify.QualifyError);
    expect(error).to.include({ name: 'TypeError', code: 'ERR_QUALIFY_ARGUMENT', index: 1 });
    expect(error.functionName).to.equal('listing');
    expect([checked.name, checked.length]).to.eql(['listing', 0]);
  });

  it('pads before it counts, and pins no callback', () => {
    expect(create({ defaults: 'right', length: 3 }, listing)(1)).to.eql([undefined, undefined, 1]);
    expect(create({ type: 'async', max: 3 }, listing)(listing)).to.eql([listing]);
  });

  it('checks the returned value itself, and allows undefined', () => {
    const same = create({ returns: { type: 'object' } }, (value) => value);
    const promise = Promise.resolve(5);
    expect([same(undefined), same(promise)]).to.eql([undefined, promise]);
    expect(thrownBy(() => same(5))).to.include({ code: 'ERR_QUALIFY_RESULT', blame: 'function' });
  });

  it("never takes the body's error for a failure of its own", () => {
    const inner = qualify.create({ validate: ['string'] }, listing);
    const callback = sinon.spy();
    const outer = create({ type: 'async', validate: [{}] }, (value) => inner(value));
    expect(() => outer(5, callback)).to.throw('listing(): argument 1');
    expect(callback.called).to.equal(false);
  });

  it("fills defaults inside an argument into a copy, and changes nothing of the caller's", () => {
    const options = Object.freeze({ validate: [{ properties: { retries: { default: 3 } } }] });
    expect(create(options, listing)(Object.freeze({}))).to.eql([{ retries: 3 }]);
  });

  it('has no limit where max is Infinity', () => {
    expect(create({ max: Infinity }, listing)(1, 2)).to.eql([1, 2]);
  });

  it("uses the root's names and formats", () => {
    qualify.define('legacyPort', { type: 'integer', maximum: 65535 });
    qualify.configure({ formats: { 'legacy-word': /^\w+$/ } });
    expect([80, 1e6].map((port) => validate(port, { $ref: 'legacyPort' }).valid)).to.eql([
      true,
      false,
    ]);
    expect(validate('a b', { format: 'legacy-word' }).valid).to.equal(false);
  });

  it("follows the root's settings, but always needs its callback", () => {
    const options = { type: 'async', length: 2, defaults: 'right', returns: { type: 'null' } };
    const checked = create({ ...options, validate: [{ required: true }] }, listing);
    const onError = sinon.spy();
    for (const settings of [{ disabled: true }, { disabled: false, enforce: false, onError }]) {
      qualify.configure(settings);
      expect(checked(listing)).to.eql([undefined, listing]);
      expect(() => checked()).to.throw(TypeError, 'No callback function');
    }
    const codes = onError.args.map(([{ code }]) => code.replace('ERR_QUALIFY_', ''));
    expect(codes).to.eql(['ARGUMENT', 'RESULT', 'NO_CALLBACK']);
  });

  it("routes what onError throws in the failure's place", () => {
    const own = new RangeError('counted');
    qualify.configure({ onError: sinon.stub().throws(own) });
    for (const options of [{ min: 1 }, { returns: { type: 'null' } }, { type: 'async' }]) {
      expect(thrownBy(create(options, listing))).to.equal(own);
    }
  });
});

describe('the messages of qualify/legacy', () => {
  const messagesOf = (library, value, schema) =>
    library.validate(value, schema).errors.map(({ property, message }) => ({
      property,
      message: message.replace(/^.* - /, ''),
    }));

  for (const [value, schema] of [
    [[{ tags: ['a', 1] }], { items: { properties: { tags: { items: { type: 'string' } } } } }],
    [[1, 'a'], { items: [{ type: 'string' }, { type: 'number' }] }],
    [{ z: 1 }, { additionalProperties: { type: 'string' } }],
    [{ a: { z: 1 } }, { properties: { a: { properties: {}, additionalProperties: false } } }],
    [{ a: 1 }, { properties: { a: { requires: 'b' } } }],
    [{ a: 1 }, { properties: { a: { type: 'function' } } }],
    [1, { disallow: 'number' }],
    [1, { extends: { minimum: 2 } }],
    [1, { enum: [null, 'a'] }],
  ]) {
    it(`are those of 0.0.5 under ${JSON.stringify(schema)}`, () => {
      const expected = messagesOf(original, value, schema);
      expect(expected).not.to.eql([]);
      expect(messagesOf(legacy, value, schema)).to.eql(expected);
    });
  }

  for (const [value, schema] of [
    [[1, 1], { uniqueItems: true }],
    [1, { minimum: 0, extends: { minimum: 2 } }],
    [1, { type: ['null', { type: 'string' }] }],
  ]) {
    it(`are the engine's under ${JSON.stringify(schema)}`, () => {
      const [{ message }] = qualify.validate(value, schema).errors;
      expect(validate(value, schema).errors).to.eql([{ property: '', message }]);
    });
  }

  it('show a schema that holds null or itself, on which 0.0.5 overflowed the stack', () => {
    const schema = { enum: [null], 'x-bare': Object.create(null) };
    schema['x-self'] = schema;
    expect(() => create({ validate: [schema] }, listing)(1)).to.throw(
      '(schema was {enum:[null], x-bare:{}, x-self:[circular]})',
    );
    expect(validate(1, { enum: [Object.create(null)] }).errors[0].message).to.match(/object$/);
  });
});

describe('the verdicts on which qualify/legacy differs from 0.0.5', () => {
  for (const [value, schema, isValidNow] of [
    [null, { type: 'object' }, false],
    [[], { type: 'object' }, false],
    [true, { type: 'integer' }, false],
    [NaN, { type: 'number' }, false],
    [new Date(NaN), { type: 'date' }, false],
    [null, { enum: [1] }, false],
    [{}, { required: ['id'] }, false],
    [3, { divisibleBy: 2 }, false],
    ['a', { format: 'email' }, false],
    [{ z: 1 }, { additionalProperties: false }, false],
    [[undefined], { items: { type: 'string' } }, false],
    ['1.25', { maxDecimal: 1 }, true],
    [[1.25], { maxDecimal: 1 }, true],
    [1, { properties: { a: {} } }, true],
    [{ a: undefined }, { properties: {}, additionalProperties: false }, true],
  ]) {
    it(`include ${JSON.stringify(schema)}, where valid is now ${isValidNow}`, () => {
      expect(original.validate(value, schema).valid).to.equal(!isValidNow);
      expect(validate(value, schema).valid).to.equal(isValidNow);
    });
  }

  it('include a missing optional function, on which 0.0.5 crashed', () => {
    const options = { validate: [{ type: 'function' }] };
    expect(original.create({ ...options }, listing)).to.throw('Cannot read properties');
    expect(create(options, listing)()).to.eql([]);
    expect(() => create(options, listing)(null)).to.throw('Object was not a function.');
  });
});

describe('a mistake given to qualify/legacy', () => {
  it('is in the result of validate', () => {
    for (const schema of [null, 'string', [], listing]) {
      expect(validate(1, schema)).to.eql({
        valid: false,
        errors: [{ message: 'Schema was invalid' }],
      });
    }
    const { valid, errors } = validate(1, { type: 'strnig' });
    expect([valid, errors[0].message]).to.eql([false, 'Schema was invalid']);
    expect(errors[0].reason).to.include('did you mean "string"?');
  });

  it('is not what a check throws', () => {
    const broken = () => JSON.parse('{');
    expect(() => validate([1], { items: broken })).to.throw(SyntaxError);
  });

  for (const [options, message, body = listing] of [
    [{}, 'Second argument for conform must be an function.', 5],
    [null, 'create(): options must be an object of options, received null'],
    [{ validate: {} }, 'options.validate must be an Array!'],
    [{ validate: [{ type: 'strnig' }] }, 'did you mean "string"?'],
    [{ min: 2, max: 1 }, 'options.min is 2, which is above max (1)'],
    [{ max: -1 }, 'options.max must be a whole number from 0'],
    [{ defaults: 'right', max: 1e9 }, 'options.max must be at most 1000'],
  ]) {
    it(`is a definition error from create: ${message}`, () => {
      expect(definitionMessage(() => create(options, body))).to.include(message);
    });
  }
});
