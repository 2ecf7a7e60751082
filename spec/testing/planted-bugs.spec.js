const { expect } = require('chai');
const fc = require('fast-check');
const { create, invariant, union } = require('qualify');
const { check } = require('qualify/testing');

const SEEDS = [1, 2, 3, 4, 5];

const integer = (minimum, maximum) => ({ type: 'integer', minimum, maximum, required: true });
const text = (more) => ({ type: 'string', required: true, ...more });
const sorted = (list) => list.every((item, at) => at === 0 || list[at - 1] <= item);

/** Each has `wrap(isMended)`, and the `args` to which it shrinks or a test of them. */
const BUGS = {
  'an error at the greatest value': {
    wrap: (isMended) =>
      create({ validate: [integer(0, 65535)], returns: integer(0, 255) }, (port) =>
        isMended ? port >> 8 : Math.floor(port / 255.996),
      ),
    args: [65535],
  },
  'a threshold between the bounds': {
    wrap: (isMended) =>
      create({ validate: [integer(1, 1e6)], returns: integer(1, 4999) }, (count) =>
        isMended ? Math.min(count, 4999) : count,
      ),
    args: [5000],
  },
  'a division by zero': {
    wrap: (isMended) =>
      create({ validate: ['number[]'], returns: 'number' }, (list) =>
        isMended && list.length === 0 ? 0 : list.reduce((sum, one) => sum + one, 0) / list.length,
      ),
    args: [[]],
  },
  'the longest string': {
    wrap: (isMended) =>
      create({ validate: [text({ maxLength: 255 })], returns: text({ maxLength: 255 }) }, (name) =>
        isMended ? name : `${name}/`,
      ),
    args: ['a'.repeat(255)],
  },
  'the longest list': {
    wrap: (isMended) =>
      create(
        {
          validate: [{ type: 'array', items: 'boolean', maxItems: 64, required: true }],
          returns: integer(0, isMended ? 64 : 63),
        },
        (flags) => flags.length,
      ),
    args: [Array(64).fill(false)],
  },
  'an optional argument that is left out': {
    wrap: (isMended) =>
      create({ validate: ['string', 'string?'] }, (name, title) =>
        isMended ? name + title?.trim() : name + title.trim(),
      ),
    args: [''],
  },
  'an optional property deep in an object': {
    wrap: (isMended) =>
      create(
        {
          validate: [
            {
              type: 'object',
              required: ['user'],
              properties: {
                user: { type: 'object', properties: { id: 'integer', tags: 'string[]?' } },
              },
            },
          ],
        },
        ({ user }) => (isMended ? user.tags?.length : user.tags.length),
      ),
    args: [{ user: { id: 0 } }],
  },
  'a branch that was forgotten': {
    wrap: (isMended) => {
      const shape = (kind) => ({
        type: 'object',
        required: ['kind'],
        properties: { kind: { const: kind }, size: 'number' },
      });
      const sides = { square: 4, triangle: 3, ...(isMended && { circle: 0 }) };
      const oneOf = ['square', 'triangle', 'circle'].map(shape);
      return create({ validate: [{ oneOf }], returns: 'integer' }, ({ kind }) => sides[kind]);
    },
    args: [{ kind: 'circle', size: 0 }],
  },
  'a sort of numbers as text, in place': {
    wrap: (isMended) =>
      create(
        { validate: [{ type: 'array', items: integer(0, 1000), required: true }], post: sorted },
        (list) => (isMended ? list.sort((one, other) => one - other) : list.sort()),
      ),
    args: ([list]) => list.length === 2 && !sorted(list.toSorted()),
  },
  'two equal arguments': {
    wrap: (isMended) =>
      create({ validate: [integer(1, 1e9), integer(5, 1e8)], returns: 'number' }, (from, to) =>
        isMended && from === to ? 0 : 1 / (to - from),
      ),
    args: ([from, to]) => from === to,
  },
  'a key that every object has': {
    wrap: (isMended) =>
      create(
        { validate: ['string'], returns: 'integer' },
        (word) => (isMended ? Object.create(null) : {})[word] ?? 0,
      ),
    args: ([word]) => word in {},
  },
  'a fraction where a whole number was assumed': {
    wrap: (isMended) =>
      create(
        {
          validate: [{ type: 'number', minimum: 0, maximum: 100, required: true }],
          returns: 'integer',
        },
        (price) => (isMended ? Math.round(price * 10) : price * 10),
      ),
    args: ([price]) => price < 1 && String(price).length === 4,
  },
  'a bug behind a precondition': {
    wrap: (isMended) =>
      create(
        {
          validate: [integer(0, 1000), integer(1, 1000)],
          pre: (balance, amount) => amount <= balance,
          returns: integer(0),
        },
        (balance, amount) => balance - amount - (isMended ? 0 : 1),
      ),
    args: ([balance, amount]) => balance === amount,
  },
  'a deep tree': {
    wrap: (isMended) => {
      const tree = {
        type: 'object',
        required: ['children'],
        properties: { children: { type: 'array', items: { $ref: '#' } } },
      };
      const depth = ({ children }) => 1 + Math.max(0, ...children.map(depth));
      return create({ validate: [tree], post: (found, [root]) => found === depth(root) }, (root) =>
        isMended ? depth(root) : Math.min(depth(root), 2),
      );
    },
    args: [{ children: [{ children: [{ children: [] }] }] }],
  },
  'a made default that fails its schema': {
    wrap(isMended) {
      const properties = { id: { type: 'integer', makeDefault: () => (isMended ? 1 : 1.5) } };
      return create(
        { validate: [{ type: 'object', required: true, properties }], deepDefaults: true },
        () => {},
      );
    },
    args: [{}],
  },
  'a lost callback': {
    wrap: (isMended) =>
      create({ type: 'async', validate: ['integer[]'] }, (ids, done) => {
        if (isMended || !ids.some((id) => id > 9)) queueMicrotask(done);
      }),
    args: [[10]],
  },
  'a callback that is called twice': {
    wrap: (isMended) =>
      create({ type: 'async', validate: ['integer'] }, (id, done) => {
        if (id > 6 && !isMended) done(null, 'cached');
        done(null, 'fresh');
      }),
    args: [7],
  },
  'a second call of the callback from a timer, under once': {
    wrap: (isMended) =>
      create({ type: 'async', once: true, validate: ['integer'] }, (id, done) => {
        done(null);
        if (id > 2 && !isMended) setTimeout(done, 5);
      }),
    args: [3],
  },
  'the same from a body that is busy until its timer is nearly due': {
    wrap: (isMended) =>
      create(
        {
          type: 'async',
          once: true,
          validate: [{ type: 'integer', minimum: 0, maximum: 40, required: true }],
        },
        (id, done) => {
          done(null);
          if (id < 3 || isMended) return;
          setTimeout(done, 8);
          if (id > 20) for (const end = performance.now() + 8; performance.now() < end;);
        },
      ),
    args: [3],
  },
  'a wrong value for the callback': {
    wrap: (isMended) =>
      create(
        { type: 'async', validate: ['string'], asyncValidate: [undefined, 'string'] },
        (name, done) => setImmediate(done, null, isMended ? name.charAt(0) : name[0]),
      ),
    args: [''],
  },
  'a promise that never settles': {
    wrap: (isMended) =>
      create(
        { validate: ['boolean'] },
        async (isUrgent) => isUrgent && !isMended && new Promise(() => {}),
      ),
    args: [true],
  },
  'a rejection that throws does not list': {
    wrap: (isMended) =>
      create({ type: 'dual', validate: ['integer'], throws: [RangeError] }, async (id) => {
        if (id < 0) throw new RangeError('negative');
        if (id > 20 && !isMended) throw new TypeError('large');
      }),
    args: [21],
  },
  'a wrong item of a generator': {
    wrap: (isMended) =>
      create({ validate: [integer(0, 50)], yields: integer(0) }, function* (from) {
        for (let left = from; left !== 0 && (!isMended || left > 0); left -= 2) yield left;
      }),
    args: [1],
  },
  'a bad call of a function argument': {
    wrap: (isMended) =>
      create(
        {
          validate: [
            'string[]',
            {
              type: 'function',
              required: true,
              signature: { validate: ['string'], returns: 'boolean' },
            },
          ],
        },
        (names, keeps) => keeps(names[0] ?? (isMended ? '' : null)),
      ),
    args: ([names, keeps]) => names.length === 0 && keeps('a') === false,
  },
  'the second member of a union': {
    wrap: (isMended) =>
      union(
        create({ validate: ['string'], returns: 'integer' }, (name) => name.length),
        create({ validate: ['date'], returns: integer(0) }, (date) =>
          isMended ? Math.abs(date) : +date,
        ),
      ),
    args: [new Date(-1)],
  },
  'an argument that moved to the right': {
    wrap: (isMended) =>
      create(
        { defaults: 'right', validate: ['integer?', 'string'], returns: 'number' },
        (level, message) => (isMended ? (level ?? 0) : level) + message.length,
      ),
    args: [''],
  },
  'an argument that was matched by its type': {
    wrap: (isMended) =>
      create(
        { defaults: 'match', validate: ['integer?', 'string?', 'boolean?'] },
        (port, host, isSecure) => (isSecure && !isMended ? host.length : port),
      ),
    args: [true],
  },
  'variadic arguments before a last one': {
    wrap: (isMended) =>
      create(
        { rest: 'string', last: ['integer'], returns: integer(0, isMended ? 100 : 2) },
        (...all) => all.length,
      ),
    args: ['', '', 0],
  },
  'a method that breaks its invariant': {
    wrap(isMended) {
      const Account = invariant((account) => account.balance >= 0)(
        class {
          constructor(balance) {
            this.balance = balance;
          }
          static {
            this.prototype.withdraw = create({ validate: [integer(1, 100)] }, function (amount) {
              if (this.balance >= (isMended ? amount : 1)) this.balance -= amount;
            });
          }
        },
      );
      return [
        Account.prototype.withdraw,
        { context: fc.nat(100).map((balance) => new Account(balance)) },
      ];
    },
    args: [2],
  },
};

function checkOf(wrapped, seed, timeout) {
  const [wrapper, options] = [wrapped].flat();
  return check(wrapper, { seed, timeout, ...options });
}

describe('check, on a planted bug', () => {
  for (const [name, { wrap, args }] of Object.entries(BUGS)) {
    it(`finds and shrinks ${name}`, async () => {
      for (const seed of SEEDS) {
        const error = await checkOf(wrap(false), seed, /lost|never/.test(name) ? 50 : 1000).catch(
          (thrown) => thrown,
        );
        expect(error.code, `seed ${seed}: ${error.message}`).to.equal('ERR_QUALIFY_COUNTEREXAMPLE');
        if (Array.isArray(args)) expect(error.args, error.message).to.eql(args);
        else expect(error.args, error.message).to.satisfy(args);
      }
    });

    it(`passes the mended form of ${name}`, async () => {
      for (const seed of SEEDS) expect((await checkOf(wrap(true), seed)).runs).to.be.at.least(100);
    });
  }
});
