const old = require('@sinclair/typebox');
const { expect } = require('chai');
const { Type } = require('typebox');
const { judging } = require('./judging');

const MINORS = [0, 1, 2, 3].map((minor) => [`1.${minor}`, require(`typebox-1.${minor}`).Type]);

for (const [version, T] of [...MINORS, ['1', Type], ['0.34', old.Type]]) {
  judging(`a schema of TypeBox ${version}`, (judge) => {
    it('judges objects, tuples, records, unions and intersections', () => {
      const user = T.Object({ id: T.Integer(), mail: T.Optional(T.String({ format: 'email' })) });
      judge.verdicts(user, [{ id: 1 }], [{}, { id: 1, mail: 'a' }]);
      judge.verdicts(T.Tuple([T.String()]), [['a']], [[], ['a', 'b']]);
      judge.verdicts(T.Record(T.String(), T.Number()), [{ a: 1 }], [{ a: '' }]);
      judge.verdicts(T.Union([T.Literal('a'), T.Literal(1n)]), ['a', 1n], ['b', 1]);
      const closed = T.Intersect([user, T.Object({})], { unevaluatedProperties: false });
      judge.verdicts(closed, [{ id: 1 }], [{ id: 1, more: 1 }]);
    });

    it('is required unless it is Optional or names undefined', () => {
      for (const schema of [T.String(), T.Any(), T.Unsafe({})])
        judge.verdicts(schema, [''], [undefined]);
      for (const schema of [T.Optional(T.Null()), T.Void(), T.Union([T.Null(), T.Undefined()])]) {
        judge.verdicts(schema, [undefined], [1]);
        expect(judge.create({ returns: schema }, () => {})()).to.equal(undefined);
      }
    });

    it('judges functions, constructors, symbols and bigints', () => {
      judge.verdicts(T.Function([T.String()], T.Number()), [Math.abs], [1]);
      judge.verdicts(T.Constructor([], T.Any()), [Map], [{}]);
      judge.verdicts(T.Symbol(), [Symbol()], ['']);
      judge.verdicts(T.BigInt({ minimum: 1n }), [1n], [0n, 1]);
    });

    it('requires each argument under args that is not Optional', () => {
      const args = T.Tuple([T.String(), T.Optional(T.Number()), T.Null()]);
      const count = judge.create({ args }, (...values) => values.length);
      expect(count('a', undefined, null)).to.equal(3);
      expect(() => count(undefined, 1, null)).to.throw('argument 1 is required');
    });

    it('has its options linted', () => {
      judge.mistake(T.String({ minLenght: 1 }), 'did you mean "minLength"?');
    });
  });
}

judging('a schema that only TypeBox 1 has', (judge) => {
  it('runs a refinement once all else has passed, in its words', () => {
    const check = (pair) => pair.from.length < pair.to.length;
    const pair = Type.Object({ from: Type.String(), to: Type.String() });
    const schema = Type.Array(Type.Refine(pair, check, () => 'must grow'));
    judge.errors(
      [{ from: '', to: 'a' }, { from: 'a', to: '' }, { to: '' }],
      schema,
      '[1] (predicate) must grow',
      '[2].from (required) is required',
    );
    judge.verdicts({ '~refine': [{ check: Number.isInteger }] }, [1], [0.5]);
  });

  it('may be cyclic', () => {
    const list = Type.Cyclic(
      { Node: Type.Object({ next: Type.Optional(Type.Ref('Node')) }) },
      'Node',
    );
    judge.verdicts(Type.Tuple([list, list]), [[{}, { next: {} }]], [[{}, { next: 1 }]]);
  });

  it('is a mistake with a codec', () => {
    const a = Type.Codec(Type.String()).Decode(Number).Encode(String);
    judge.mistake(Type.Object({ a }), 'properties.a has a TypeBox codec');
  });
});

for (const [version, T] of [...MINORS, ['1', Type]]) {
  judging(`a rarer schema of TypeBox ${version}`, (judge) => {
    it('runs a refinement, whose message may be a text', () => {
      const positive = T.Refine(T.Number(), (number) => number > 0, 'must be positive');
      judge.verdicts(positive, [1], [0, '1']);
      judge.errors(0, positive, '(predicate) must be positive');
    });

    it('has no value for an empty union, and may be cyclic', () => {
      for (const never of [T.Union([]), T.Enum([]), T.Never()]) judge.verdicts(never, [], [1, {}]);
      judge.verdicts(T.Intersect([]), [1], []);
      judge.verdicts(T.Cyclic({ A: T.Array(T.Ref('A')) }, 'A'), [[[]]], [[1]]);
    });

    // TypeBox 1.3 dropped these.
    if (!T.Promise) return;
    it('judges promises and iterators', () => {
      judge.verdicts(T.Promise(T.String()), [Promise.resolve()], [{}]);
      judge.verdicts(T.Iterator(T.String()), [[].values()], [null, {}]);
      judge.verdicts(T.AsyncIterator(T.String()), [(async function* () {})()], [[].values()]);
    });
  });
}

judging('a schema that only TypeBox 0.34 has', (judge) => {
  const T = old.Type;

  it('judges dates, bytes, patterns, promises and iterators', () => {
    judge.verdicts(T.Date({ maximumTimestamp: 5 }), [new Date(5)], [new Date(6), 5]);
    judge.verdicts(T.Uint8Array({ minByteLength: 1 }), [Buffer.of(1)], [Buffer.of(), [1]]);
    judge.verdicts(T.RegExp(/^a/i), ['A'], ['b', /^a/i]);
    judge.verdicts(T.Promise(T.String()), [Promise.resolve()], [{}]);
    judge.verdicts(T.Iterator(T.String()), [[].values()], [null, {}, 'a']);
    judge.verdicts(T.AsyncIterator(T.String()), [(async function* () {})()], [[].values()]);
    judge.errors(
      new Date(0),
      T.Date({ minimumTimestamp: 1 }),
      '(minimum) has a timestamp that must be at least 1, received a smaller number',
    );
  });

  it('may be recursive', () => {
    const list = T.Recursive((self) => T.Object({ next: T.Optional(self) }));
    const schema = T.Object({ a: list, b: T.Optional(list) });
    judge.verdicts(schema, [{ a: { next: {} } }], [{ a: {}, b: { next: 1 } }]);
  });

  it('is a mistake with a transform, or a kind from the registry', () => {
    judge.mistake(T.Transform(T.String()).Decode(Number).Encode(String), 'has a TypeBox codec');
    judge.mistake(T.Unsafe({ [old.Kind]: 'Money' }), 'has the TypeBox kind "Money"');
  });
});
