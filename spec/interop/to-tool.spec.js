const { expect } = require('chai');
const { toTool } = require('qualify/interop');
const strict = require('qualify/strict');
const sinon = require('sinon');
const { z } = require('zod');
const { loadAnotherCopy } = require('../support/another-copy');
const { onBothPaths, qualify } = require('../support/paths');

const { create, instance, invariant, obligate, QualifyError, union } = qualify;

const [STRING, INTEGER] = [{ type: 'string' }, { type: 'integer' }];
const list = (...values) => values;
const named = (parameterNames, options, body = list) =>
  create({ name: 'job', parameterNames, ...options }, body);
const check = (tool, input) => tool.inputSchema['~standard'].validate(input);
const faultsOf = (tool, input) => check(tool, input).issues?.map(({ property }) => property);
const errorOf = (promise) =>
  promise.then(
    () => expect.fail('It did not reject'),
    (error) => error,
  );

function jsonOf(schema) {
  const json = schema['~standard'].jsonSchema.input({ target: 'draft-2020-12' });
  delete json.$schema;
  return json;
}

onBothPaths('toTool', () => {
  describe('as a description', () => {
    it('has the name, the description, and a property for each parameter', () => {
      const limit = { type: 'integer', default: 10 };
      const tool = toTool(
        named(['text', 'limit', 'tags', 'done'], {
          type: 'async',
          description: 'Finds.',
          validate: ['string', limit],
          rest: 'string',
        }),
      );
      expect(tool).to.include({ name: 'job', description: 'Finds.', outputSchema: undefined });
      expect(jsonOf(tool.inputSchema)).to.eql({
        type: 'object',
        properties: { text: STRING, limit, tags: { type: 'array', items: STRING } },
        required: ['text'],
        additionalProperties: false,
      });
    });

    it('gathers the definitions of all parameters', () => {
      const own = instance();
      own.define('tree', { type: 'array', items: 'tree' });
      const local = { $defs: { tree: STRING }, $ref: '#/$defs/tree' };
      const wrapper = own.create({ parameterNames: ['a', 'b'], validate: ['tree', local] }, list);
      expect(jsonOf(toTool(wrapper).inputSchema)).to.deep.include({
        properties: { a: { $ref: '#/$defs/tree' }, b: { $ref: '#/$defs/tree-2' } },
        $defs: { tree: { type: 'array', items: { $ref: '#/$defs/tree' } }, 'tree-2': STRING },
      });
    });

    it('takes a sole object parameter for the input', async () => {
      for (const schema of [{ properties: { id: 'integer' } }, z.object({ id: z.int() })]) {
        const tool = toTool(named(undefined, { validate: [schema] }));
        expect(jsonOf(tool.inputSchema)).to.deep.include({ type: 'object', required: ['id'] });
        expect(await tool.execute({ id: 1 })).to.eql([{ id: 1 }]);
        expect([{}, undefined, 5].map((input) => faultsOf(tool, input))).to.eql([
          ['id'],
          [''],
          [''],
        ]);
      }
      const bag = toTool(named(undefined, { validate: [{ type: 'object', default: { n: 1 } }] }));
      expect(await bag.execute()).to.eql([{ n: 1 }]);
    });

    it('requires what qualify/strict does, and no argument whose default is made', async () => {
      const validate = [
        STRING,
        { type: 'integer', makeDefault: () => 7 },
        { type: 'object', shorthand: 'at', properties: { at: 'date' } },
      ];
      const tool = toTool(strict.create({ parameterNames: ['a', 'b', 'c'], validate }, list));
      expect(jsonOf(tool.inputSchema).required).to.eql(['a', 'c']);
      expect(await tool.execute({ a: '', c: '1970-01-01' })).to.eql(['', 7, { at: new Date(0) }]);
    });

    it("follows OpenAPI's readOnly in the input, and its writeOnly in the output", async () => {
      const own = instance();
      const properties = { id: { readOnly: true }, password: { writeOnly: true } };
      own.define('api', {
        openapi: '3.1.0',
        components: { schemas: { User: { required: ['id', 'password'], properties } } },
      });
      const user = { $ref: 'api#/components/schemas/User' };
      const tool = toTool(
        own.create({ name: 'add', validate: [user], returns: user }, () => ({ id: 1 })),
      );
      expect([tool.inputSchema, tool.outputSchema].map((one) => jsonOf(one).required)).to.eql([
        ['password'],
        ['id'],
      ]);
      expect(faultsOf(tool, {})).to.eql(['password']);
      expect(await tool.execute({ password: 'p' })).to.eql({ id: 1 });
    });

    it('describes the result as a client gets it', () => {
      const outputOf = (options) => toTool(named([], options)).outputSchema;
      expect(jsonOf(outputOf({ returns: 'string' }))).to.eql(STRING);
      expect(jsonOf(outputOf({ returns: 'string?' }))).to.eql({
        anyOf: [STRING, { type: 'null' }],
      });
      expect(jsonOf(outputOf({ yields: 'string' }))).to.eql({ type: 'array', items: STRING });
      expect(jsonOf(outputOf({ type: 'async', asyncValidate: [undefined, 'integer'] }))).to.eql(
        INTEGER,
      );
      for (const returns of [Promise, 'undefined'])
        expect(outputOf({ returns })).to.equal(undefined);
      const { validate } = outputOf({ returns: 'bigint' })['~standard'];
      expect([validate(1n), validate('1'), 'issues' in validate('x')]).to.eql([
        { value: 1n },
        { value: '1' },
        true,
      ]);
    });

    it('is a definition error for what one object cannot stand for', () => {
      const Guarded = invariant(() => true)(
        class {
          run() {}
        },
      );
      const CASES = [
        [list, 'received a plain function'],
        [undefined, 'received undefined'],
        [union(named([], {}), named([], {})), 'a union; make a tool of each member'],
        [new Guarded().run, 'a member of a class with an invariant'],
        [create({ parameterNames: [] }, () => {}), 'has no name'],
        [named([], { context: 'object' }), 'needs new or a this'],
        [named([], {}, class {}), 'needs new or a this'],
        [
          named(undefined, { validate: ['string'] }),
          'toTool(job): options.parameterNames is needed',
        ],
        [named(undefined, { validate: [{}] }), 'parameterNames is needed'],
        [named(undefined, { validate: ['object', 'object'] }), 'parameterNames is needed'],
        [named(['a'], { validate: ['string', 'string'] }), 'has no name for argument 2'],
        [named(['a'], { rest: 'string', last: ['string'] }), 'has no name for last[0]'],
        [
          named(['a'], { validate: [{ $ref: 'nowhere' }] }),
          'toTool(job): options.validate[0].$ref',
        ],
        [named(['link'], { validate: [URL] }), 'toTool(job): input.link allows an instance of URL'],
        [named([], { returns: Buffer }), 'toTool(job): output allows an instance of Buffer'],
      ];
      for (const [wrapper, message] of CASES) {
        expect(() => toTool(wrapper))
          .to.throw(QualifyError, message)
          .with.property('code', 'ERR_QUALIFY_DEFINITION');
      }
    });
  });

  describe('in each mode', () => {
    const problem = new Error('no such city');
    const work = (city) => {
      if (city === 'Atlantis') throw problem;
      return city === 'Oslo' ? 4 : 'warm';
    };
    function callingBack(city, days, callback) {
      setImmediate(() => (city === 'Atlantis' ? callback(problem) : callback(null, work(city))));
    }
    const MODES = {
      basic: [{}, work],
      promise: [{ type: 'promise' }, async (city) => work(city)],
      dual: [{ type: 'dual' }, async (city) => work(city)],
      async: [{ type: 'async' }, callingBack],
      'async, with no placement': [{ type: 'async', defaults: 'none' }, callingBack],
      'async, with promisify': [{ type: 'async', promisify: true }, callingBack],
      'async, with throwSync': [{ type: 'async', throwSync: true }, callingBack],
    };

    for (const [mode, [options, body]] of Object.entries(MODES)) {
      it(`settles a promise under ${mode}`, async () => {
        const signature = { validate: ['string', 'integer?'], returns: 'number', ...options };
        const { execute } = toTool(named(['city', 'days'], signature, body));
        expect(await execute({ city: 'Oslo' })).to.equal(4);
        expect(await errorOf(execute({ city: 'Atlantis' }))).to.equal(problem);
        expect(await errorOf(execute({}))).to.include({
          code: 'ERR_QUALIFY_ARGUMENT',
          blame: 'caller',
        });
        expect(await errorOf(execute({ city: 'Rome' }))).to.include({
          code: 'ERR_QUALIFY_RESULT',
          blame: 'function',
        });
      });
    }

    it('collects what is yielded', async () => {
      async function* count(to) {
        for (let number = 1; number <= to; number++) yield number;
      }
      const { execute } = toTool(named(['to'], { yields: { maximum: 2 } }, count));
      expect(await execute({ to: 2 })).to.eql([1, 2]);
      expect(await errorOf(execute({ to: 3 }))).to.include({ blame: 'function' });
    });

    it('checks post with old', async () => {
      let total = 0;
      const options = { old: () => total, post: (result, [n], old) => result === old + n };
      const { execute } = toTool(named(['n'], options, (n) => (total += Math.abs(n))));
      expect(await execute({ n: 2 })).to.equal(2);
      expect(await errorOf(execute({ n: -1 }))).to.include({ code: 'ERR_QUALIFY_POSTCONDITION' });
    });
  });

  describe('under each placement', () => {
    for (const defaults of ['left', 'right', 'match', 'none']) {
      it(`gives each value the slot of its name under '${defaults}'`, async () => {
        const validate = ['string?', 'string?', 'string?'];
        const { execute } = toTool(named(['a', 'b', 'c'], { defaults, validate }));
        expect(await execute({ b: 'x' })).to.eql([undefined, 'x']);
        expect(await execute({ a: 'x' })).to.eql(['x']);
      });
    }

    it('spreads rest before last', async () => {
      const options = { validate: ['string?'], rest: 'string', last: ['integer'], max: 4 };
      const tool = toTool(named(['prefix', 'keys', 'timeout'], options));
      expect(await tool.execute({ keys: ['a', 'b'], timeout: 1 })).to.eql([undefined, 'a', 'b', 1]);
      expect(await tool.execute({ timeout: 1 })).to.eql([undefined, 1]);
      expect(faultsOf(tool, { keys: ['a', 2] })).to.eql(['keys[1]', 'timeout']);
      expect(faultsOf(tool, { keys: 'a', timeout: 1 })).to.eql(['keys']);
      expect(faultsOf(tool, { keys: ['a', 'b', 'c'], timeout: 1 })).to.eql(['keys']);
    });

    it('demands what min does', () => {
      const toolFor = (options) =>
        toTool(named(['a', 'b'], { validate: [STRING, STRING], min: 1, ...options }));
      expect(faultsOf(toolFor({}), {})).to.eql(['a']);
      expect(faultsOf(toolFor({ defaults: 'right' }), {})).to.eql(['b']);
      expect(faultsOf(toolFor({ defaults: 'match' }), {})).to.eql(['']);
      expect(faultsOf(toolFor({ defaults: 'match' }), { b: '' })).to.equal(undefined);
      expect(faultsOf(toTool(named(['all'], { rest: 'string', min: 1 })), { all: [] })).to.eql([
        'all',
      ]);
    });

    it("counts slots and the items of rest together for min under 'match'", async () => {
      const options = { defaults: 'match', validate: [STRING, STRING], rest: 'integer' };
      const toolFor = (min) => toTool(named(['a', 'b', 'more'], { ...options, min }));
      expect((await errorOf(toolFor(1).execute({ more: [] }))).message).to.equal(
        'job(): the input: must hold at least 1 argument, received 0',
      );
      expect(faultsOf(toolFor(1), { more: [1] })).to.equal(undefined);
      expect(faultsOf(toolFor(2), { b: '' })).to.eql(['']);
      expect(faultsOf(toolFor(2), { b: '', more: [1] })).to.equal(undefined);
      expect(faultsOf(toolFor(3), { more: [1, 2] })).to.eql(['']);
      expect(faultsOf(toolFor(3), { more: [1, 2, 3] })).to.equal(undefined);
    });

    it('reads the parameters from args', async () => {
      const args = { items: [{ type: 'date', required: true }, INTEGER] };
      const tool = toTool(
        named(['when', 'days'], { args }, (when, days) => when.getUTCDate() + days),
      );
      expect(jsonOf(tool.inputSchema)).to.deep.nested.include({
        'properties.days': INTEGER,
        required: ['when'],
      });
      expect(await tool.execute({ when: '2024-01-05T00:00:00Z', days: 1 })).to.equal(6);
      expect(faultsOf(tool, { when: new Date(), days: 'x' })).to.eql(['days']);
    });

    it('passes nothing for an optional parameter without a name, or for null under nullAsMissing', async () => {
      const validate = [{ type: 'integer', default: 1 }, 'function?'];
      const tool = toTool(named(['n'], { validate, nullAsMissing: true }));
      expect(await tool.execute({ n: null })).to.eql([1]);
    });
  });

  describe('with bad input', () => {
    const options = { validate: ['string', { properties: { n: 'integer' } }, 'boolean'] };
    const bad = { from: 1, bag: { n: 'x' }, flg: true };

    it('lists every bad argument, and runs no body, whatever the settings', async () => {
      for (const settings of [{}, { enforce: false }, { disabled: true }]) {
        const body = sinon.spy();
        const wrapper = named(['from', 'bag', 'flag'], { ...options, ...settings }, body);
        const tool = toTool(wrapper);
        expect(faultsOf(tool, bad)).to.eql(['from', 'bag.n', 'flag', 'flg']);
        const error = await errorOf(tool.execute(bad));
        expect(error).to.include({ blame: 'caller', wrapper });
        expect(error.message).to.match(
          /^job\(\): from: must be a string.*; bag\.n: .*; flag: is required; flg: /,
        );
        expect(error.errors).to.have.length(4);
        expect((await tool.mcpHandler(bad)).content[0].text).to.match(
          /^Invalid input for job: from: .* flg: /,
        );
        expect(body.called).to.equal(false);
      }
    });

    it('refuses an input that is missing or no object', async () => {
      const tool = toTool(named(['a'], { validate: ['string?'] }));
      for (const input of [undefined, null, [], 'a']) expect(faultsOf(tool, input)).to.eql(['']);
      expect((await errorOf(tool.execute())).message).to.equal('job(): the input: is required');
    });

    it("words a missing argument by its schema's errorMessage", () => {
      const validate = [{ required: true, errorMessage: 'name a city' }];
      const { issues } = check(toTool(named(['city'], { validate })), {});
      expect(issues.map(({ message }) => message)).to.eql(['name a city']);
    });

    it('stops at 100 issues', () => {
      expect(
        faultsOf(toTool(named(['all'], { rest: 'string' })), { all: Array(500).fill(1) }),
      ).to.have.length(100);
    });

    it('includes pre, which sees only arguments that have passed, with their defaults', async () => {
      const holds = sinon.spy(async (from, to) => from < to);
      const validate = ['integer', { type: 'integer', default: 5 }];
      const tool = toTool(
        named(['from', 'to'], {
          type: 'promise',
          validate,
          pre: { 'from is before to': (...all) => holds(...all) },
        }),
      );
      expect(faultsOf(tool, { from: 'x' })).to.eql(['from']);
      expect((await check(tool, { from: 9 })).issues[0]).to.include({
        message: 'from is before to',
      });
      expect(holds.args).to.eql([[9, 5]]);
      expect(await errorOf(tool.execute({ from: 9 }))).to.include({
        code: 'ERR_QUALIFY_PRECONDITION',
        message: 'job(): precondition failed: from is before to',
        reason: 'from is before to',
      });
    });

    it('goes through onError and makeError once, in execute', async () => {
      const onError = sinon.spy();
      const own = instance({ onError, makeError: ({ code }) => new RangeError(code) });
      const tool = toTool(own.create({ parameterNames: ['a'], validate: ['string'] }, list));
      check(tool, {});
      expect(await errorOf(tool.execute({}))).to.be.instanceOf(RangeError);
      expect(onError.callCount).to.equal(1);
    });

    it('keeps a key named __proto__ a key', async () => {
      const tool = toTool(named(['bag'], { validate: [{ additionalProperties: 'date' }] }));
      const [bag] = await tool.execute(JSON.parse('{"bag":{"__proto__":"2024-01-01T00:00:00Z"}}'));
      expect(Object.entries(bag)).to.eql([['__proto__', new Date('2024-01-01')]]);
      expect(faultsOf(tool, JSON.parse('{"__proto__":{"bag":{}}}'))).to.eql(['__proto__']);
    });
  });

  describe('with good input', () => {
    it('reads dates and bigints from their strings, and other strings only under coerce', async () => {
      const wrapper = named(['when', 'n', 'ids'], {
        validate: ['date', 'integer?'],
        rest: 'bigint',
      });
      const when = '2024-01-01T00:00:00Z';
      expect(await toTool(wrapper).execute({ when, ids: ['1', 2n] })).to.eql([
        new Date(when),
        undefined,
        1n,
        2n,
      ]);
      expect(faultsOf(toTool(wrapper), { when, n: '5', ids: '1' })).to.eql(['n', 'ids']);
      const coerced = await toTool(wrapper, { coerce: true }).execute({ when, n: '5', ids: '1' });
      expect(coerced).to.eql([new Date(when), 5, 1n]);
    });

    it('hands on the input as it came, so that the body sees a transform once', async () => {
      const double = sinon.spy((number) => number * 2);
      const tool = toTool(named(['n'], { validate: [z.number().transform(double)] }));
      const input = Object.freeze({ n: 1 });
      expect(check(tool, input).value).to.equal(input);
      expect(await tool.execute(input)).to.eql([2]);
      expect(double.args.map(([number]) => number)).to.eql([1, 1]);
    });

    it("still runs a check that is left out under unrepresentable: 'any'", () => {
      const tool = toTool(named(['n'], { validate: [(n) => n > 0] }), { unrepresentable: 'any' });
      expect(jsonOf(tool.inputSchema).properties).to.eql({ n: {} });
      expect(faultsOf(tool, { n: 0 })).to.eql(['n']);
    });
  });

  describe('mcpHandler', () => {
    const answerOf = (body, options) => toTool(named([], options, body)).mcpHandler({});
    const text = (words) => [{ type: 'text', text: words }];
    const throwing = (thrown) => () => {
      throw thrown;
    };

    it('gives the result as text, and as JSON where it has a schema', async () => {
      expect(await answerOf(() => undefined)).to.eql({ content: [] });
      expect(await answerOf(() => 'hi')).to.eql({ content: text('hi') });
      expect(await answerOf(() => new Map([['a', new Set([1n])]]))).to.eql({
        content: text('{"a":["1"]}'),
      });
      expect(await answerOf(() => undefined, { returns: 'date?' })).to.eql({
        content: text('null'),
        structuredContent: null,
      });
    });

    it("gives an error's message, and no stack", async () => {
      const error = new Error('no such user');
      for (const thrown of [
        error,
        'no such user',
        new Error(error.stack.slice('Error: '.length)),
      ]) {
        expect(await answerOf(throwing(thrown))).to.eql({
          content: text('no such user'),
          isError: true,
        });
      }
      expect(
        (await answerOf(() => obligate('object', 'no such user')())).content[0].text,
      ).to.include('no such user');
      const reply = new Error(JSON.stringify({ stack: error.stack, status: 500 }));
      expect((await answerOf(throwing(reply))).content).to.eql(
        text('{"stack":"Error: no such user","status":500}'),
      );
      expect((await answerOf(throwing({}))).content).to.eql(text('job failed'));
    });

    it('does not blame the client for a bad value from makeDefault', async () => {
      const id = { type: 'integer', makeDefault: () => 'x' };
      const tool = toTool(named(['id', 'tag'], { validate: [id, STRING] }));
      expect((await tool.mcpHandler({})).content[0].text).to.include('internal error');
      expect(await errorOf(tool.execute({}))).to.include({
        code: 'ERR_QUALIFY_DEFINITION',
        message:
          'job(): makeDefault gave a bad value for id: must be an integer, received a string',
      });
      expect(faultsOf(tool, { tag: 1 })).to.eql(['tag']);
      expect(faultsOf(tool, { id: 'y' })).to.eql(['id']);
      const sole = toTool(
        create({ name: 'job', deepDefaults: true, validate: [{ properties: { id } }] }, list),
      );
      expect((await sole.mcpHandler({})).content[0].text).to.include('internal error');
    });

    it('does not blame the client for a failure further in', async () => {
      const INTERNAL = 'job failed with an internal error, and its input was valid';
      for (const owner of [
        qualify,
        instance({ makeError: ({ message }) => new RangeError(message) }),
      ]) {
        const inner = owner.create({ validate: ['string'] }, list);
        expect(await answerOf(() => inner(1))).to.eql({ content: text(INTERNAL), isError: true });
      }
      const { content } = await answerOf(() => 1, { returns: 'string' });
      expect(content[0].text).to.include(`${INTERNAL}: job(): returned value must be a string`);
    });
  });
});

describe('toTool beside another installed copy', () => {
  it("refuses that copy's wrapper, and says what to use", () => {
    const wrapper = loadAnotherCopy().create({ parameterNames: [] }, list);
    expect(() => toTool(wrapper)).to.throw(
      "another installed copy's wrapper; use that copy's toTool",
    );
  });
});
