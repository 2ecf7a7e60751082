const { expect } = require('chai');
const fc = require('fast-check');
const qualify = require('qualify');
const { inSchema } = require('qualify/pipe');
const strict = require('qualify/strict');
const { check } = require('qualify/testing');
const sinon = require('sinon');
const { loadAnotherCopy } = require('../support/another-copy');

const { create, instance, optional, QualifyError, union } = qualify;

async function rejectionOf(wrapper, options) {
  const outcome = await check(wrapper, { seed: 1, ...options }).catch((error) => error);
  expect(outcome).to.be.instanceOf(QualifyError);
  return outcome;
}

/** The arguments that the body gets in each call. */
async function callsUnder(options, checkOptions, own = qualify) {
  const calls = [];
  const wrapper = own.create(options, (...args) => {
    calls.push(args);
    if (options.type === 'async') args.findLast((one) => typeof one === 'function')?.();
  });
  const result = await check(wrapper, { seed: 1, ...checkOptions });
  expect(result.runs).to.equal(calls.length);
  return Object.assign(calls, result);
}

const lengthsOf = (calls) => [...new Set(calls.map(({ length }) => length))].sort();
const positive = { type: 'integer', minimum: 0, required: true };

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

describe('check', () => {
  it('resolves to the numbers of calls that ran and that were discarded', async () => {
    expect(await check(create({ validate: ['integer'] }, (number) => number))).to.eql({
      runs: 100,
      discarded: 0,
    });
    const calls = await callsUnder(
      { validate: ['integer'], pre: (number) => number > 0 },
      { runs: 30 },
    );
    expect(calls.runs).to.equal(30);
    expect(calls.discarded).to.be.above(0);
    expect(calls.every(([number]) => number > 0)).to.equal(true);
  });

  it('starts with the boundaries, and makes more calls where there are many', async () => {
    const early = (
      await callsUnder({ validate: [{ type: 'integer', minimum: 3, maximum: 9e5 }] })
    ).slice(0, 20);
    expect(early.map(([number]) => number)).to.include.members([undefined, 3, 9e5]);
    const keys = Array.from({ length: 20 }, (_, index) => `key${index}`);
    const properties = Object.fromEntries(
      keys.map((key) => [key, { type: 'integer', maximum: 77777 }]),
    );
    const options = { validate: [{ type: 'object', required: true, properties }] };
    const calls = await callsUnder(options);
    expect(calls.runs).to.be.above(100);
    for (const key of keys) expect(calls.map(([object]) => object[key])).to.include(77777);
    expect((await callsUnder(options, { runs: 40 })).runs).to.equal(40);
  });

  it('gives the arguments, the seed, the cause and a call that can be pasted', async () => {
    const halve = create(
      {
        validate: ['integer', { instanceof: Set, minItems: 1, items: 'date', required: true }],
        returns: 'integer',
      },
      function halve(number) {
        return number / 2;
      },
    );
    const error = await rejectionOf(halve, { seed: undefined });
    expect(error).to.include({
      code: 'ERR_QUALIFY_COUNTEREXAMPLE',
      blame: 'function',
      wrapper: halve,
    });
    expect(error.cause).to.include({ code: 'ERR_QUALIFY_RESULT', wrapper: halve });
    const [first, call, reason] = error.message.split('\n');
    expect(first).to.equal(`check(): this call fails (seed: ${error.seed})`);
    expect(reason).to.equal(error.cause.message);
    expect(new Function('halve', `return ${call}`)((...args) => args)).to.eql(error.args);
    expect((await rejectionOf(halve, { seed: error.seed })).message).to.equal(error.message);
  });

  it('makes the same calls for the same seed', async () => {
    const options = { validate: ['any', 'string[]'] };
    expect(await callsUnder(options)).to.eql(await callsUnder(options));
    expect(await callsUnder(options)).not.to.eql(await callsUnder(options, { seed: 2 }));
  });

  describe('in each mode and placement', () => {
    const CASES = {
      'arguments that no schema describes': [{ min: 1, max: 2 }, [1, 2]],
      'a min above the slots': [{ validate: ['string'], min: 2 }, [2]],
      'rest within min and max': [
        { validate: ['string'], rest: 'integer', min: 2, max: 4 },
        [2, 3, 4],
      ],
      'gaps on the right': [
        { defaults: 'right', validate: ['string?', 'integer?', 'boolean'] },
        [3],
      ],
      'a min on the right': [{ defaults: 'right', min: 2, validate: ['string?', 'integer?'] }, [2]],
      'a callback': [{ type: 'async', validate: ['string', 'integer?'] }, [3]],
      'an optional callback': [{ type: 'async', validate: ['string', 'function?'] }, [1, 2]],
      promisify: [{ type: 'async', promisify: true, validate: ['string'] }, [2]],
      'a function that a dual call could take for its callback': [
        { type: 'dual', validate: ['string', 'function?'] },
        [1, 2],
      ],
      'a list under args': [
        { args: { type: 'array', items: ['string', { type: 'integer' }], additionalItems: false } },
        [1, 2],
      ],
      'a variadic list under args': [
        { args: { type: 'array', items: 'string', minItems: 2, maxItems: 3 } },
        [2, 3],
      ],
    };
    for (const [name, [options, lengths]] of Object.entries(CASES)) {
      it(`makes only calls that fit ${name}`, async () => {
        const calls = await callsUnder(options);
        expect(calls.discarded).to.equal(0);
        expect(lengthsOf(calls)).to.eql(lengths);
      });
    }

    it('calls a class with new', async () => {
      const Price = create({ validate: [positive], post: (price) => price.cents < 50 }, Money);
      expect((await rejectionOf(Price)).message).to.include('\n  new Money(50)\n');
    });

    it('makes this from context', async () => {
      const context = { type: 'object', properties: { size: positive } };
      const grow = create({ context, returns: { maximum: 9 } }, function grow() {
        return this.size + 1;
      });
      expect((await rejectionOf(grow)).message).to.include('grow.call({"size":9})');
    });

    it('sees through stacked wrappers and the other styles', async () => {
      const inner = create({ validate: [positive] }, (number) => number);
      expect((await rejectionOf(create({ returns: { maximum: 5 } }, inner))).args).to.eql([6]);
      const piped = inSchema([{ type: 'string', required: true }])((text) => text[0].length);
      expect((await rejectionOf(piped)).args).to.eql(['']);
    });

    it('stops pulling an iterator that has no end, and closes it', async () => {
      let open = 0;
      const count = create({ yields: 'integer' }, async function* () {
        try {
          for (open++; ;) yield 1;
        } finally {
          open--;
        }
      });
      await check(count, { runs: 3 });
      expect(open).to.equal(0);
    });

    it('waits for an asynchronous check, and discards what it refuses', async () => {
      const calls = await callsUnder({
        type: 'promise',
        validate: [{ allOf: ['integer', async (number) => number % 2 === 0] }],
      });
      expect(calls.every(([number]) => number % 2 === 0)).to.equal(true);
    });
  });

  describe('by the rules of its schemas', () => {
    it('leaves out no JSON Schema argument under qualify/strict', async () => {
      const options = { validate: [{ type: 'integer' }] };
      expect(lengthsOf(await callsUnder(options))).to.eql([0, 1]);
      expect(lengthsOf(await callsUnder(options, {}, strict))).to.eql([1]);
    });

    it('sends the shorthand of an object too, and leaves out what has a default', async () => {
      const properties = {
        encoding: { enum: ['utf8', 'hex'] },
        id: { type: 'integer', makeDefault: () => 77 },
      };
      const options = {
        validate: [{ type: 'object', shorthand: 'encoding', default: {}, properties }],
      };
      const read = create(
        { ...options, post: (result) => result },
        (...args) => args[0].encoding !== 'hex' || args[0].id !== 77,
      );
      const calls = await callsUnder(options);
      expect(calls.discarded).to.equal(0);
      expect(calls.map(([{ id }]) => id)).to.include(77);
      const failing = await Promise.all([1, 2, 3, 4].map((seed) => rejectionOf(read, { seed })));
      expect(failing.map(({ args }) => args[0])).to.include('hex');
    });

    it('sends what OpenAPI demands of an argument, and may leave out what is read only', async () => {
      const own = instance();
      const properties = {
        id: { type: 'integer', readOnly: true },
        secret: { type: 'string', writeOnly: true },
      };
      const User = { type: 'object', required: ['id', 'secret'], properties };
      own.define('api', { openapi: '3.1.0', components: { schemas: { User } } });
      const calls = await callsUnder(
        { validate: [own.required({ $ref: 'api#/components/schemas/User' })] },
        {},
        own,
      );
      expect(calls.discarded).to.equal(0);
      expect(new Set(calls.map(([user]) => Object.keys(user).sort().join()))).to.eql(
        new Set(['secret', 'id,secret']),
      );
    });
  });

  describe('on errors', () => {
    const throwing = (options, error) =>
      create({ validate: ['boolean'], ...options }, (isBad, done) => {
        if (done) done(isBad && error);
        else if (isBad) throw error;
      });

    it('fails on every error without throws, and on none that throws lists', async () => {
      const error = new RangeError('no');
      for (const options of [{ max: 1 }, { type: 'promise', max: 1 }, { type: 'async' }]) {
        const found = await rejectionOf(throwing(options, error));
        expect(found).to.include({ cause: error, reason: 'RangeError: no' });
        await check(throwing({ ...options, throws: [TypeError, RangeError] }, error), { runs: 5 });
      }
      expect((await rejectionOf(throwing({ max: 1 }, 404))).reason).to.equal('the error was 404');
    });

    it('runs the body of a generator that has no yields', async () => {
      function* plain() {
        yield 1;
        throw new Error('second');
      }
      async function* awaited() {
        yield* plain();
      }
      for (const body of [plain, awaited]) {
        expect((await rejectionOf(create({ max: 0 }, body))).reason).to.equal('Error: second');
      }
    });

    it('fails where an async body rejects after it has called back', async () => {
      const save = create({ type: 'async', max: 1 }, async (done) => {
        done();
        throw new Error('afterwards');
      });
      expect((await rejectionOf(save)).reason).to.equal('Error: afterwards');
    });

    it('fails on a later error for a callback that may be called again', async () => {
      const watch = create({ type: 'async', once: false, max: 1 }, (done) => {
        done(null, 1);
        setImmediate(done, new Error('later'));
      });
      expect((await rejectionOf(watch)).reason).to.equal('Error: later');
    });

    it('fails on a broken contract further in, and on a pre that throws, whatever throws lists', async () => {
      const inner = create({ returns: 'string' }, () => 1);
      expect(
        (await rejectionOf(create({ throws: [Error] }, () => inner()))).cause.wrapper,
      ).to.equal(inner);
      const tripping = create({ throws: [Error], pre: () => null.length }, () => {});
      expect((await rejectionOf(tripping)).cause).to.be.instanceOf(TypeError);
    });

    it('fails where the body calls another wrapper wrongly', async () => {
      const inner = create({ validate: [positive] }, (number) => number);
      expect(
        (await rejectionOf(create({ validate: ['integer'] }, (number) => inner(number)))).args,
      ).to.eql([-1]);
    });

    it('says that the callback was lost, under fake timers too', async () => {
      const clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const error = await rejectionOf(
        create({ type: 'async', name: 'lose' }, (key, done) => {}),
        { timeout: 20 },
      ).finally(() => clock.restore());
      expect(error.message).to.include(
        'lose(undefined, console.log)\nError: the callback was not called within 20 ms',
      );
    });

    it('does not shrink to a call that is merely slow', async () => {
      const slow = create(
        { type: 'async', validate: [{ enum: [1, 2, 3], required: true }] },
        (kind, done) => {
          if (kind === 2) seen = true;
          else if (seen) setTimeout(done, 150);
          else done();
        },
      );
      let seen = false;
      expect((await rejectionOf(slow, { timeout: 400 })).args).to.eql([2]);
    });
  });

  describe('with arbitraries', () => {
    const pay = create(
      { validate: [Money, positive], post: (left) => left >= -10 },
      (wallet, cents) => (wallet.cents -= cents),
    );
    const money = fc.nat(1000).map((cents) => new Money(cents));

    it('shrinks them, and gives each call an instance that no other has changed', async () => {
      const { args } = await rejectionOf(pay, { arbitraries: [money] });
      expect(args).to.eql([new Money(0), 11]);
    });

    it('takes them for rest and last, and for the member of a union that they fit', async () => {
      const calls = await callsUnder(
        { rest: (one) => one === 1, last: [Money] },
        { arbitraries: [fc.constant(1), money] },
      );
      expect(calls.flat()).to.include(1);
      const seen = new Set();
      const members = [Money, 'string'].map((schema) =>
        create({ validate: [schema] }, (value) => seen.add(typeof value)),
      );
      await check(union(...members), { arbitraries: [money] });
      expect([...seen]).to.have.members(['object', 'string']);
    });
  });

  describe('for a signature argument', () => {
    const taking = (signature, body) =>
      create({ validate: [{ type: 'function', required: true, signature }] }, body);

    it('makes a function where the schema names no type', async () => {
      const calls = await callsUnder(
        { validate: [{ required: true, signature: {} }] },
        { runs: 10 },
      );
      expect(calls.map(([given]) => typeof given)).to.eql(Array(10).fill('function'));
    });

    it('makes a function that keeps it, in its mode', async () => {
      const results = [];
      const keep = (result) => void results.push(result);
      const options = { runs: 10 };
      await check(
        taking({ returns: positive }, (given) => keep(given(1n))),
        options,
      );
      await check(
        taking({ type: 'promise', returns: positive }, async (given) => keep(await given())),
        options,
      );
      await check(
        taking({ type: 'async', asyncValidate: [undefined, 'string', positive] }, async (given) =>
          keep(await new Promise((resolve) => given((...all) => resolve(all[2])))),
        ),
        options,
      );
      await check(
        taking({ yields: positive }, (given) => keep([...given()].length)),
        options,
      );
      expect(results.filter((result) => result >= 0)).to.have.length(40);
    });

    it('writes it so that the pasted call fails too', async () => {
      const signatures = {
        basic: [{ returns: 'boolean' }, (given) => given(1) === given(2)],
        promise: [{ type: 'promise', returns: 'object' }, async (given) => !(await given())],
        async: [
          { type: 'async', returns: 'integer' },
          async (given) => new Promise((resolve) => given((_, number) => resolve(number < 3))),
        ],
        yields: [{ yields: 'string' }, (given) => given().next().done],
      };
      for (const [signature, body] of Object.values(signatures)) {
        const wrapper = create({ name: 'use', returns: { const: true } }, taking(signature, body));
        const call = (await rejectionOf(wrapper)).message.split('\n')[1];
        const pasted = (async () => new Function('use', `return ${call}`)(wrapper))();
        expect(await pasted.catch(({ code }) => code), call).to.equal('ERR_QUALIFY_RESULT');
      }
    });
  });

  describe('whatever the settings', () => {
    const wrong = (own, options) => own.create({ returns: 'string', ...options }, () => 1);

    it('checks a wrapper that is disabled or not enforced, and tells no onError', async () => {
      const onError = sinon.spy();
      for (const settings of [{ disabled: true }, { enforce: false, onError }]) {
        for (const wrapper of [wrong(qualify, settings), wrong(instance(settings))])
          expect((await rejectionOf(wrapper)).cause.code).to.equal('ERR_QUALIFY_RESULT');
      }
      expect(onError.callCount).to.equal(0);
    });

    it('knows the blame under makeError', async () => {
      const own = instance({ makeError: ({ reason }) => new RangeError(reason) });
      await check(
        own.create({ validate: ['integer'], pre: (number) => number > 0 }, (number) => number),
      );
      const inner = wrong(own);
      expect(
        (await rejectionOf(own.create({ throws: [RangeError] }, () => inner()))).cause,
      ).to.be.instanceOf(RangeError);
    });

    it('checks what the body calls, while the rest of the program keeps its settings', async () => {
      const own = instance({ disabled: true });
      const inner = wrong(own);
      const after = (delay) =>
        own.create({}, async () =>
          inner(await new Promise((resolve) => setTimeout(resolve, delay))),
        );
      const [short, long] = [after(1), after(30)].map((wrapper) => rejectionOf(wrapper));
      expect(inner()).to.equal(1);
      expect(() => wrong(own, { disabled: false })()).to.throw(QualifyError);
      expect((await short).cause.wrapper).to.equal(inner);
      expect(inner()).to.equal(1);
      expect((await long).cause.wrapper).to.equal(inner);
      expect(inner()).to.equal(1);
    });

    it('keeps a change that the program makes meanwhile', async () => {
      const own = instance({ enforce: false });
      const checked = check(own.create({}, () => {}));
      own.configure({ enforce: true });
      await checked;
      expect(wrong(own)).to.throw(QualifyError);
    });
  });

  describe('on bad input', () => {
    const named = (options) => create({ name: 'pay', ...options }, () => {});
    const fine = named({ validate: ['string'] });
    const rare = {
      validate: ['integer'],
      pre: { 'the amount is round': (amount) => amount === 12345 },
    };
    const REFUSED = {
      'no function': [[5], 'check(): wrapper must be a function, received a number'],
      'a plain function': [
        [function plain() {}],
        'check(plain): has no signature; give it one with create()',
      ],
      'a predicate': [
        [named({ validate: ['string', (id) => id > 0] })],
        'check(pay): options.validate[1] is a predicate, from which no value can be made; give check() an arbitrary for it as arbitraries[1]',
      ],
      'an optional class': [
        [named({ validate: [optional(Money)] })],
        'options.validate[0] asks for the class Money',
      ],
      'a class for this': [[named({ context: Money })], 'as the option context'],
      'a schema that nothing passes': [
        [named({ rest: { allOf: ['string', 'null'] } })],
        'options.rest passes no value',
      ],
      'a reference to nothing': [[named({ returns: { $ref: 'nowhere' } })], 'options.returns'],
      'a pre that refuses nearly everything': [
        [named(rare)],
        'calls (precondition failed: the amount is round); narrow its schemas',
      ],
      'such a pre in one member of a union': [[union(fine, named(rare))], 'the amount is round'],
      'an arbitrary that its slot refuses': [
        [fine, { arbitraries: [fc.nat()] }],
        'argument 1 must be a string',
      ],
      'an arbitrary that never answers': [
        [fine, { arbitraries: [fc.nat().filter(() => false)] }],
        'gets no value from arbitraries[0]',
      ],
      'too many arbitraries': [
        [fine, { arbitraries: [undefined, fc.nat()] }],
        'has fewer parameters (1) than arbitraries (2)',
      ],
      'a schema for an arbitrary': [
        [fine, { arbitraries: ['string'] }],
        'options.arbitraries[0] must be an arbitrary of fast-check',
      ],
      'no runs': [[fine, { runs: 0 }], 'options.runs must be a whole number from 1'],
      'a timeout as text': [
        [fine, { timeout: '5' }],
        'options.timeout must be a whole number, received a string',
      ],
      'an unknown option': [[fine, { numRuns: 5 }], 'has an unknown option "numRuns"'],
    };
    for (const [name, [args, words]] of Object.entries(REFUSED)) {
      it(`names the cause for ${name}`, async () => {
        const error = await rejectionOf(...args);
        expect(error.code).to.equal('ERR_QUALIFY_DEFINITION');
        expect(error.message).to.include(words);
      });
    }

    it("refuses another copy's wrapper, whose schemas it cannot read", async () => {
      const foreign = loadAnotherCopy().create({}, () => {});
      expect((await rejectionOf(foreign)).message).to.include(
        'was made by another copy of qualify',
      );
    });

    it('hands on a check that cannot be awaited, which no argument would mend', async () => {
      expect((await rejectionOf(named({ pre: async () => true }))).code).to.equal(
        'ERR_QUALIFY_ASYNC_CHECK',
      );
    });
  });
});
