const { create, invariant, is, optional: mayLack, parse, union, validate } = require('qualify');
const bodies = require('../bodies');
const { BOUNDED_USER, INTEGER, NUMBER, STRING, TREE, USER } = require('../shapes');
const { convert, isName, isZip, otherSignature, users, userWith } = require('../shapes');

const BAG = {
  type: 'object',
  default: {},
  properties: { retries: { type: 'integer', default: 3 } },
};
const SHORT_BAG = {
  ...BAG,
  shorthand: 'proxy',
  properties: { ...BAG.properties, proxy: { type: 'string' } },
};

/** @param schemaFor Gives a shape as a schema that refuses `undefined`, or allows it where `isOptional`. */
function contender(schemaFor) {
  const wrap = (shapes, result, body, options) =>
    create(
      {
        length: shapes.length,
        validate: shapes.map((shape) => schemaFor(shape)),
        returns: schemaFor(result),
        ...options,
      },
      body,
    );
  const optional = (type) => schemaFor({ type }, true);
  const useOtherSchemas = (judge) => {
    for (let number = 0; number < 12; number++) {
      const { shapes, values } = otherSignature(number);
      const schema = schemaFor(shapes[1]);
      for (let call = 0; call < 5000; call++) judge(values[1], schema);
    }
  };
  const applying = () => {
    const signature = { validate: [schemaFor(NUMBER)], returns: schemaFor(NUMBER) };
    const change = { type: 'function', required: true, signature };
    return create({ length: 2, validate: [schemaFor(NUMBER), change] }, bodies.apply);
  };
  return {
    wrap,
    check: (shape) => {
      const schema = schemaFor(shape);
      return (value) => validate(value, schema).valid;
    },
    numbers: () => wrap([NUMBER, NUMBER], NUMBER, bodies.add),
    nested: () => wrap([USER], NUMBER, bodies.score),
    promise: () => wrap([USER], NUMBER, bodies.scoreLater),
    callback: () => wrap([USER], NUMBER, bodies.scoreBack, { type: 'async', length: 2 }),
    bounds: () => wrap([BOUNDED_USER], NUMBER, bodies.score),
    boundsPromise: () => wrap([BOUNDED_USER], NUMBER, bodies.scoreLater),
    boundsCallback: () =>
      wrap([BOUNDED_USER], NUMBER, bodies.scoreBack, { type: 'async', length: 2 }),
    predicate: () => wrap([userWith(isZip)], NUMBER, bodies.score),
    tree: () => wrap([TREE], NUMBER, bodies.rootValue),
    right: () =>
      create(
        {
          defaults: 'right',
          max: 3,
          validate: [schemaFor(STRING), optional('object'), schemaFor(STRING)],
        },
        bodies.send,
      ),
    match: () =>
      create(
        {
          type: 'async',
          defaults: 'match',
          max: 4,
          validate: ['integer', 'string', 'integer'].map(optional),
        },
        bodies.listen,
      ),
    defaults: () => create({ max: 2, validate: [schemaFor(STRING), BAG] }, bodies.retry),
    promisify: () =>
      wrap([USER], NUMBER, bodies.scoreBack, { type: 'async', promisify: true, length: 2 }),
    last: () => create({ rest: schemaFor(STRING), last: [schemaFor(INTEGER)] }, bodies.blpop),
    optional: () =>
      create({ type: 'async', max: 2, validate: [schemaFor(STRING), 'function?'] }, bodies.track),
    dual: () => wrap([USER], NUMBER, bodies.scoreLater, { type: 'dual' }),
    union: () =>
      union(
        create({ length: 1, validate: [schemaFor(STRING)] }, bodies.textSize),
        create({ length: 1, validate: ['array'] }, bodies.listSize),
      ),
    unionCheck: () =>
      union(
        create({ length: 1, validate: [isName] }, bodies.textSize),
        create({ length: 1, validate: ['array'] }, bodies.listSize),
      ),
    matchCheck: () =>
      create(
        { defaults: 'match', max: 2, validate: [mayLack(isName), optional('array')] },
        bodies.eitherSize,
      ),
    many: () => create({ rest: schemaFor(INTEGER) }, bodies.blpop),
    construct: () =>
      create(
        { length: 2, validate: [NUMBER, NUMBER].map((shape) => schemaFor(shape)) },
        bodies.Point,
      ),
    signature: applying,
    closure: applying,
    yields: () => create({ yields: schemaFor(INTEGER) }, bodies.count),
    shorthand: () => create({ max: 2, validate: [schemaFor(STRING), SHORT_BAG] }, bodies.retry),
    disabled: () => wrap([USER], NUMBER, bodies.score, { disabled: true }),
    constant: () => {
      const schema = schemaFor(USER);
      return (value) => validate(value, schema).valid;
    },
    is: () => {
      useOtherSchemas(is);
      const schema = schemaFor(USER);
      return (value) => is(value, schema);
    },
    parse: () => {
      useOtherSchemas(parse);
      const user = schemaFor(USER);
      const schema = {
        ...user,
        properties: { ...user.properties, level: { ...INTEGER, default: 1 } },
      };
      return (value) => parse(value, schema);
    },
    flat: () => (value) => validate(value.name, { type: 'string', minLength: 1 }).valid,
    inline: () => (value) =>
      validate(value, {
        type: 'object',
        properties: { id: { type: 'integer' }, name: { type: 'string', required: true } },
      }).valid,
  };
}

const names = {
  ...Object.fromEntries(
    ['number', 'integer', 'string', 'boolean'].map((name) => [name, () => name]),
  ),
  array: (items) => `${items}[]`,
  object: (properties) => ({ type: 'object', required: true, properties }),
};

/** The guards of all classes share their code, which is slower once it has seen several. */
function useOtherClasses() {
  for (let number = 0; number < 12; number++) {
    const [field, method] = [`field${number}`, `method${number}`];
    const Other = new Function(
      'invariant',
      `return invariant((other) => other.${field} >= 0)(
        class { ${field} = 0; ${method}() { return this.${field}++; } })`,
    )(invariant);
    for (let call = 0; call < 5000; call++) new Other()[method]();
  }
}

function checkedAccount() {
  useOtherClasses();
  return invariant(({ balance, limit }) => balance >= 0 && balance <= limit)(bodies.Account);
}

module.exports = {
  predicate: {
    instance: checkedAccount,
    invariant() {
      const Checked = checkedAccount();
      return users.map(() => new Checked());
    },
  },
  typeNames: contender((shape, isOptional) =>
    isOptional ? `${shape.type}?` : convert(shape, names),
  ),
  jsonSchema: contender((shape, isOptional) => (isOptional ? shape : { required: true, ...shape })),
};
