const { promisify } = require('node:util');
const { expect } = require('chai');
const { judging } = require('../judging');
const { api, documentWith, requiring, to } = require('./documents');

const id = { type: 'integer', readOnly: true };
const password = { type: 'string', writeOnly: true };
const properties = { id, password };
const demands = requiring('id', 'password', 'name');

const SENT = { name: 'Ann', password: 'secret' };
const RECEIVED = { name: 'Ann', id: 1 };

const same = (value) => value;

/** Each passes a value by way of one option, and gives a promise or throws. */
const INPUTS = {
  validate: (create, schema) => create({ validate: [schema] }, same),
  rest: (create, schema) => create({ rest: schema }, same),
  last: (create, schema) => create({ rest: 'string', last: [schema] }, same),
  args: (create, schema) => create({ args: { prefixItems: [schema] } }, same),
  "a signature's validate": (create, schema) =>
    create({ returns: { type: 'function', signature: { validate: [schema] } } }, () => same)(),
};

const OUTPUTS = {
  returns: (create, schema) => create({ returns: schema }, same),
  'returns of a promise': (create, schema) =>
    create({ type: 'promise', returns: schema }, async (value) => value),
  asyncValidate: (create, schema) =>
    promisify(
      create({ type: 'async', asyncValidate: [undefined, schema] }, (one, done) => done(null, one)),
    ),
  yields: (create, schema) => (value) => [...create({ yields: schema }, () => [value].values())()],
  "a signature's returns": (create, schema) =>
    create({ validate: [{ type: 'function', signature: { returns: schema } }] }, same)(same),
};

async function outcomeOf(pass, value) {
  try {
    await pass(value);
    return 'passes';
  } catch (error) {
    return error.message;
  }
}

judging('readOnly and writeOnly in an OpenAPI document', (judge) => {
  const sides = [
    [INPUTS, SENT, RECEIVED, 'password'],
    [OUTPUTS, RECEIVED, SENT, 'id'],
  ];
  for (const [options, good, bad, demanded] of sides) {
    for (const [option, guard] of Object.entries(options)) {
      it(`leave ${option} to demand the ${demanded} alone`, async () => {
        judge.define('api', documentWith({ User: { ...demands, properties } }));
        judge.define('user', api('User'));
        for (const schema of [api('User'), 'user', judge.optional('user|null')]) {
          // The same schema has then been read in every direction.
          judge.create({ validate: [schema], returns: schema }, same)({ ...SENT, id: 1 });
          expect(judge.validate({ name: 'Ann' }, schema).valid).to.equal(true);
          const pass = guard(judge.create, schema);
          expect(await outcomeOf(pass, good)).to.equal('passes');
          expect(await outcomeOf(pass, bad)).to.match(RegExp(`${demanded}\\)? is required`));
        }
      });
    }
  }

  const FORMS = {
    'beside the list': { ...demands, properties },
    'behind a reference': { ...demands, properties: { id: to('Id'), password } },
    'beside a reference that is nullable': {
      ...demands,
      properties: { id: { ...to('Integer'), nullable: true, readOnly: true }, password },
    },
    'in the one branch beside null': {
      ...demands,
      properties: { id: { anyOf: [to('Id'), { type: 'null' }] }, password },
    },
    'in another member of allOf': { allOf: [to('Demands'), { properties }] },
    'around the list': { properties, allOf: [{ ...to('Demands'), nullable: true }] },
    'around every branch of oneOf': {
      properties,
      oneOf: [demands, requiring('id', 'password', 'age')],
    },
    'around a branch of anyOf': { properties, anyOf: [demands, requiring('age')] },
    'around the branch that a discriminator picks': {
      properties,
      oneOf: [to('Demands'), to('Integer')],
      discriminator: {
        propertyName: 'name',
        mapping: { Ann: 'Demands' },
        defaultMapping: 'Integer',
      },
    },
    'around a list under then': { properties, if: requiring('name'), then: demands, else: false },
    'around a list under dependentSchemas': {
      ...requiring('name'),
      properties,
      dependentSchemas: { name: demands },
    },
  };
  for (const [where, User] of Object.entries(FORMS)) {
    it(`count ${where}, and spare no other schema`, () => {
      const Integer = { type: 'integer' };
      judge.define('api', documentWith({ User, Id: id, Integer, Demands: demands }));
      judge.verdicts(api('User'), [{ name: 'Ann' }], [{}, { name: 'Ann', id: 'one' }]);
      const register = judge.create({ validate: [api('User')], returns: api('User') }, same);
      expect(() => register(RECEIVED)).to.throw(/argument 1 .*password\)? is required/);
      expect(() => register(SENT)).to.throw(/returned value .*id\)? is required/);
      judge.verdicts(api('Demands'), [{ ...SENT, id: 1 }], [SENT, RECEIVED]);
    });
  }

  it('hold at any depth of a recursive schema', () => {
    const friends = { type: 'array', items: to('User') };
    judge.define(
      'api',
      documentWith({ User: { ...demands, properties: { ...properties, friends } } }),
    );
    const send = judge.create({ validate: [api('User')] }, () => 'sent');
    expect(send({ ...SENT, friends: [SENT] })).to.equal('sent');
    expect(() => send({ ...SENT, friends: [RECEIVED] })).to.throw('friends[0].password');
  });

  it('leave a list as it is where it tells branches apart, or is ruled out', () => {
    const Either = { properties, oneOf: [requiring('id'), requiring('name')] };
    judge.define('api', documentWith({ Either, New: { properties, not: requiring('id') } }));
    judge.verdicts(api('Either'), [{ id: 1 }, SENT], [{}, RECEIVED]);
    judge.verdicts(api('New'), [SENT], [RECEIVED]);
  });

  it('leave a list outside the document as it is', () => {
    judge.define('api', documentWith({ User: { ...demands, properties } }));
    judge.verdicts({ ...api('User'), required: ['id'] }, [RECEIVED], [SENT]);
  });
});
