const { inspect } = require('node:util');
const vm = require('node:vm');
const { expect } = require('chai');
const { optional, required } = require('qualify');
const sinon = require('sinon');
const { warningsOf } = require('../../support/outcomes');
const { expectDefinitionError } = require('../verdicts');
const { judging, nested } = require('./judging');

const bag = (properties, more) => ({ type: 'object', default: {}, properties, ...more });
const RETRIES = { retries: { type: 'integer', default: 3 } };

function fillingBy(judge) {
  return (schema, deepDefaults) =>
    judge.create({ validate: [schema], deepDefaults }, (value) => value);
}

judging('a copy that gets a default', (judge) => {
  const filling = fillingBy(judge);
  const tag = Symbol('tag');

  it('keeps symbols, members that are not enumerable, and the prototype', () => {
    for (const key of ['password', tag]) {
      const filled = filling(bag(RETRIES))(
        Object.freeze(Object.defineProperty({}, key, { value: 1 })),
      );
      expect([filled[key], { ...filled }]).to.eql([1, { retries: 3 }]);
    }
    expect(filling(bag(RETRIES))({ [tag]: 1 })[tag]).to.equal(1);
    const foreign = vm.runInNewContext('({})');
    expect(Object.getPrototypeOf(filling(bag(RETRIES))(foreign))).to.equal(
      Object.getPrototypeOf(foreign),
    );
    const rows = filling(
      { items: { properties: RETRIES } },
      true,
    )(Object.assign([{}], { total: 9 }));
    expect([rows[0], rows.total]).to.eql([{ retries: 3 }, 9]);
  });

  it('keeps a hidden member hidden where that gets a default', () => {
    const given = Object.defineProperty({}, 'secret', { value: {} });
    const filled = filling(bag({ secret: { properties: RETRIES } }))(given);
    expect([Object.keys(filled), filled.secret]).to.eql([[], { retries: 3 }]);
  });

  it('keeps parts shared, in linear time', () => {
    const part = { properties: RETRIES };
    const shared = {};
    const { from, to, list } = filling(bag({ from: part, to: part, list: { items: part } }))({
      ...{ from: shared, to: shared, list: [shared, shared] },
    });
    expect([new Set([from, to, ...list]).size, from, shared]).to.eql([1, { retries: 3 }, {}]);
    const tree = { properties: { ...RETRIES, left: { $ref: '#' }, right: { $ref: '#' } } };
    const filled = filling(tree, true)(nested(100, (one) => ({ left: one, right: one }), {}));
    expect(nested(100, ({ right }) => right, filled)).to.eql({ retries: 3 });
  });

  it('is, for the default itself, as that was written', () => {
    expect('constructor' in filling({ default: Object.create(null) })()).to.equal(false);
    const fill = filling({ default: Object.defineProperty({ [tag]: [] }, 'hidden', { value: 1 }) });
    expect([fill()[tag], fill().hidden, Object.keys(fill())]).to.eql([[], 1, []]);
    expect(fill()[tag]).to.not.equal(fill()[tag]);
  });
});

judging('an options object that is not plain', (judge) => {
  const filling = fillingBy(judge);

  class Settings {
    #port = 80;
    host = 'db';
    onError = () => {};
    get port() {
      return this.#port;
    }
    set port(port) {
      this.#port = port;
    }
    address() {
      return `${this.host}:${this.#port}`;
    }
  }

  it('gets a view with its defaults, in which getters and methods work', () => {
    const original = new Settings();
    const view = filling(bag(RETRIES, { allOf: [{ properties: { tls: { default: true } } }] }))(
      original,
    );
    expect([view.retries, view.tls, view.port, view.address()]).to.eql([3, true, 80, 'db:80']);
    expect(view)
      .to.be.instanceOf(Settings)
      .and.include({ constructor: Settings, address: view.address });
    expect({ ...view }).to.eql({ host: 'db', onError: original.onError, retries: 3, tls: true });
    expect(['retries' in view, 'port' in view, 'retries' in original]).to.eql([true, true, false]);
    expect(inspect(view)).to.include('retries: 3');
  });

  it('is reached by writes to the view, and shows its own changes there', () => {
    const original = new Settings();
    const view = filling(bag({ ...RETRIES, tls: { default: true } }))(original);
    Object.assign(view, { port: 81, retries: 0 });
    Object.defineProperty(view, 'name', { value: 'a', configurable: true });
    delete view.host;
    original.tls = false;
    expect([original.address(), original.retries, original.name]).to.eql(['undefined:81', 0, 'a']);
    expect([view.retries, view.tls]).to.eql([0, false]);
  });

  it('may be frozen, and so may its view', () => {
    const frozen = Object.freeze(Object.assign(new Settings(), { retries: undefined }));
    expect({ ...filling(bag(RETRIES))(frozen) }).to.include({ retries: 3, host: 'db' });
    const original = new Settings();
    const view = Object.freeze(filling(bag(RETRIES))(original));
    expect([view.retries, view.address(), Object.isFrozen(view)]).to.eql([3, 'db:80', true]);
    expect(Object.isExtensible(original)).to.equal(true);
  });

  it('may be process.env, or inherit from another', () => {
    const env = filling(bag({ QUALIFY_UNSET: { default: 'a' } }))(process.env);
    expect([env.QUALIFY_UNSET, env.PATH, process.env.QUALIFY_UNSET]).to.eql([
      'a',
      process.env.PATH,
      undefined,
    ]);
    const base = { inner: {}, log() {} };
    const view = filling(bag({ ...RETRIES, inner: { properties: RETRIES } }))(Object.create(base));
    expect([view.retries, view.inner, view.log, base.inner]).to.eql([
      3,
      { retries: 3 },
      base.log,
      {},
    ]);
  });

  it('stays itself where nothing is missing, under instanceof, and as a built-in', () => {
    const whole = Object.assign(new Settings(), { retries: 1 });
    for (const value of [whole, new URL('a:b'), new (class extends Map {})(), Buffer.alloc(1)]) {
      expect(filling(bag(RETRIES))(value)).to.equal(value);
    }
    const given = new Settings();
    for (const kind of [{ instanceof: Settings }, { allOf: [Settings] }]) {
      expect(filling({ ...kind, properties: RETRIES }, true)(given)).to.equal(given);
    }
  });

  it('is not written to through an object that inherits from its view', () => {
    const original = Object.create({});
    const heir = Object.create(fillingBy(judge)(bag(RETRIES))(original));
    heir.host = 'db';
    expect([heir.retries, Object.keys(heir), Object.keys(original)]).to.eql([3, ['host'], []]);
  });

  it('takes any definition and a new prototype through its view', () => {
    const original = Object.create({});
    const view = fillingBy(judge)(bag(RETRIES))(original);
    Object.defineProperty(view, 'id', { value: 1, writable: true, configurable: false });
    Object.defineProperty(view, 'retries', { enumerable: false });
    Object.setPrototypeOf(view, { host: 'db' });
    original.id = 2;
    expect([view.id, view.retries, original.host, Object.keys(view)]).to.eql([2, 3, 'db', []]);
    expect(Object.freeze(view).id).to.equal(2);
  });
});

judging('a default behind an applicator', (judge) => {
  const filling = fillingBy(judge);
  const sized = (size, properties) => ({ properties: { ...properties, size: { default: size } } });

  it('is found behind allOf, after the direct ones', () => {
    const fill = filling(
      bag(
        { ...RETRIES, name: { allOf: [{ default: 'a' }] } },
        { allOf: [sized(1, { retries: { default: 9 } })] },
      ),
    );
    for (const filled of [fill(), fill({})])
      expect(filled).to.eql({ retries: 3, name: 'a', size: 1 });
  });

  it('is found in the one branch that a type or a tag selects', () => {
    const branches = ['a', 'b'].map((kind) => sized(kind, { kind: { const: kind } }));
    const fill = filling(
      { anyOf: ['string', ...branches.map((one) => ({ type: 'object', ...one }))] },
      true,
    );
    expect([fill({ kind: 'b' }), fill({}), fill('')]).to.eql([{ kind: 'b', size: 'b' }, {}, '']);
    const tagged = filling(bag({ kind: { default: 'a' } }, { oneOf: branches }));
    expect(tagged()).to.eql({ kind: 'a', size: 'a' });
    judge.define('job', { type: 'object', ...sized(1) });
    expect(filling('job|null', true)({})).to.eql({ size: 1 });
  });

  it('is found in the then or else that applies, unless a check of the user decides', () => {
    const outcomes = { then: sized(1), else: sized(2) };
    const fill = filling(
      bag(
        { tls: { default: true } },
        { if: { properties: { tls: { const: true } } }, ...outcomes },
      ),
    );
    expect([fill({}).size, fill({ tls: false }).size]).to.eql([1, 2]);
    const test = sinon.fake.returns(true);
    expect(filling({ if: (value) => test(value), ...outcomes }, true)({})).to.eql({});
    expect(test.callCount).to.equal(1);
  });

  it('is found at any depth that a check allows', () => {
    const link = { type: 'object', ...sized(1, { next: { $ref: '#' } }) };
    const fill = filling({ allOf: [{ anyOf: ['string', link] }] }, true);
    const filled = fill(nested(900, (next) => ({ next }), {}));
    expect(nested(900, ({ next }) => next, filled)).to.eql({ size: 1 });
  });

  it('is ignored where it fails its schema, or would never end', () => {
    const bad = { properties: { ...RETRIES, name: { type: 'string', default: null } } };
    const age = { type: 'integer', allOf: [{ default: '' }] };
    expect(filling(bag({ age }, { allOf: [bad] }))()).to.eql({ retries: 3 });
    expect(filling(bag({}, { allOf: [{ properties: { next: { $ref: '#' } } }] }))()).to.be.an(
      'object',
    );
  });

  it('neither turns on deeper filling nor makes a slot optional', () => {
    const fill = filling({ allOf: [bag(RETRIES)] });
    expect([fill(), fill({})]).to.eql([{}, {}]);
    const port = { allOf: [{ default: 80 }] };
    for (const schema of [{ ...port, required: true }, required(port)]) {
      expect(filling(schema)).to.throw('is required');
    }
    expect(filling(optional({ ...port, required: true }))()).to.equal(80);
  });

  it('is ignored without a run of its errorMessage, where it fails its schema', () => {
    const errorMessage = sinon.stub().throws();
    const properties = { host: { type: 'string', default: 1, errorMessage } };
    expect(fillingBy(judge)(bag({}, { allOf: [{ properties }] }))()).to.deep.equal({});
    sinon.assert.notCalled(errorMessage);
  });

  it('is left out where it would spoil a value that passes without it', () => {
    const own = { port: { default: 80 }, host: 'string?' };
    const allOf = [{ properties: RETRIES }];
    const apart = fillingBy(judge)(bag(own, { allOf, not: { required: ['host', 'retries'] } }));
    expect(apart({})).to.deep.equal({ port: 80, retries: 3 });
    expect(apart({ host: 'db' })).to.deep.equal({ host: 'db', port: 80 });
    expect(() => apart({ host: 'db', retries: 1 })).to.throw('must not have both');
    const closed = fillingBy(judge)(bag(own, { allOf, additionalProperties: false }));
    expect([closed(), closed({})]).to.deep.equal([{ port: 80 }, { port: 80 }]);
  });
});

judging('makeDefault', (judge) => {
  const filling = fillingBy(judge);
  let made;
  const makeDefault = () => ++made;
  beforeEach(() => (made = 0));

  it('runs once for each call that needs it, at any depth', () => {
    const slot = filling({ type: 'integer', required: true, makeDefault });
    expect([slot(), slot(9), slot()]).to.eql([1, 9, 2]);
    const deep = filling(bag({ inner: bag({ id: { makeDefault } }, { required: ['id'] }) }));
    const ids = [deep(), deep({}), deep({ inner: { id: 0 } })].map(({ inner }) => inner.id);
    expect([ids, made]).to.eql([[3, 4, 0], 4]);
  });

  it('has its value filled and checked like a given one', () => {
    expect(filling({ makeDefault: () => ({}), properties: RETRIES })()).to.eql({ retries: 3 });
    expect(filling({ type: 'string', makeDefault }))
      .to.throw('must be a string')
      .with.property('code', 'ERR_QUALIFY_ARGUMENT');
  });

  it('has what it throws routed once, in every mode', async () => {
    const error = new Error('no entropy');
    const fail = sinon.fake.throws(error);
    const wrap = (type) =>
      judge.create({ type, validate: [{ makeDefault: fail }] }, (id, done) => done());
    expect(wrap('basic')).to.throw(error);
    expect(await wrap('promise')().catch((thrown) => thrown)).to.equal(error);
    for (const type of ['async', 'dual'])
      expect(await new Promise((done) => wrap(type)(done))).to.equal(error);
    expect(fail.callCount).to.equal(4);
  });

  it("runs once under 'match', and not for a member of a union that is ruled out", () => {
    const options = bag({ id: { makeDefault } });
    const matching = judge.create(
      { defaults: 'match', validate: ['string?', options] },
      (_, { id }) => id,
    );
    expect([matching({}), matching('a', {}), matching()]).to.eql([1, 2, 3]);
    const members = ['string', 'number'].map((type) =>
      judge.create({ validate: [type, options] }, (_, { id }) => id),
    );
    expect([judge.union(...members)(0), made]).to.eql([4, 4]);
  });

  it('is a definition error where each value that it makes needs another', () => {
    const endless = bag({ next: { $ref: '#', makeDefault: () => ({}) } });
    expectDefinitionError(filling(endless), 'has a default that holds itself without end');
  });

  it('is a definition error where it is no function, or stands beside default', () => {
    judge.mistake({ makeDefault: 1 }, 'makeDefault must be a function, received 1');
    judge.mistake(
      { makeDefault, default: 1 },
      'cannot stand beside "default"; keep one of the two',
    );
  });
});

judging('shorthand', (judge) => {
  const filling = fillingBy(judge);
  const short = bag({ encoding: 'string?', ...RETRIES }, { shorthand: 'encoding' });

  it('turns a primitive into an object, which is then filled and checked', () => {
    judge.define('short', short);
    for (const fill of [short, optional(short), 'short?'].map((schema) => filling(schema))) {
      expect([fill(''), fill(), fill({})]).to.eql([
        { encoding: '', retries: 3 },
        { retries: 3 },
        { retries: 3 },
      ]);
      expect(fill('a')).to.not.equal(fill('a'));
      expect(() => fill(1)).to.throw(/encoding.* must be a string/);
      for (const other of [null, [], () => {}])
        expect(() => fill(other)).to.throw('must be an object');
    }
  });

  it('needs no default, turns on no filling, and may name any key', () => {
    expect(filling({ shorthand: 'a', properties: RETRIES })(false)).to.eql({ a: false });
    expect(Object.keys(filling({ shorthand: '__proto__' })('a'))).to.eql(['__proto__']);
  });

  it('gets the defaults of the branch that it selects', () => {
    const oneOf = [1, 2].map((size) => ({
      properties: { kind: { const: size }, size: { default: size } },
    }));
    expect(filling({ shorthand: 'kind', oneOf }, true)(2)).to.eql({ kind: 2, size: 2 });
  });

  it("works before a callback, under 'match' and in a union", async () => {
    const options = { type: 'async', defaults: 'match', validate: ['integer?', short] };
    const read = judge.create(options, (size, { encoding }, done) => done(encoding));
    const either = judge.union(
      judge.create({ type: 'async', validate: ['boolean'] }, (flag, done) => done()),
      read,
    );
    for (const call of [read, either])
      expect(await new Promise((done) => call('a', done))).to.equal('a');
  });

  it('shows in signatureOf, as makeDefault does', () => {
    const { parameters } = judge.signatureOf(filling({ shorthand: 'a', makeDefault: () => ({}) }));
    expect(parameters[0]).to.deep.include({
      required: false,
      schema: { shorthand: 'a', makeDefault: '[a function]' },
    });
  });

  it('is a definition error for a key that the schema forbids, or a schema of no object', () => {
    const cure = 'shorthand names "a", which its schema forbids; allow that key under "properties"';
    judge.define('closed', { additionalProperties: false });
    for (const closed of [
      { $ref: 'closed' },
      { properties: { a: false } },
      { unevaluatedProperties: false },
    ]) {
      judge.mistake({ shorthand: 'a', ...closed }, cure);
    }
    expectDefinitionError(filling({ shorthand: 'a', propertyNames: { minLength: 2 } }), cure);
    judge.mistake({ shorthand: 'a', type: 'string' }, 'give its schema the type "object"');
    judge.mistake({ shorthand: 1 }, 'shorthand must be a string');
    const open = {
      shorthand: 'a',
      unevaluatedProperties: false,
      allOf: [{ patternProperties: { a: true } }],
    };
    expect(filling(open)(1)).to.eql({ a: 1 });
  });

  it('is found in a branch whose only rival is null', () => {
    judge.define('options', { type: 'object', shorthand: 'retries', properties: RETRIES });
    for (const schema of ['options|null', { anyOf: ['options', { type: 'null' }] }]) {
      expect([5, null].map((value) => fillingBy(judge)(schema)(value))).to.eql([
        { retries: 5 },
        null,
      ]);
    }
  });

  it('warns in a branch that has another rival', async () => {
    judge.define('options', { type: 'object', shorthand: 'retries' });
    const warnings = await warningsOf(() => {
      expect(fillingBy(judge)('options|number')(5)).to.equal(5);
    });
    expect(warnings).to.deep.equal([
      'qualify: schema has "shorthand" in a branch, where it has no effect; put it beside the union',
    ]);
  });
});
