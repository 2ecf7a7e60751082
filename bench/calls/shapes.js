// What the contenders check, as JSON Schemas. Each contender turns them into its own kind.

const [NUMBER, INTEGER, STRING, BOOLEAN] = ['number', 'integer', 'string', 'boolean'].map(
  (type) => ({ type }),
);

const object = (properties) => ({ type: 'object', required: Object.keys(properties), properties });
const array = (items) => ({ type: 'array', items });

const USER = object({
  id: INTEGER,
  name: STRING,
  address: object({ city: STRING, zip: STRING }),
  tags: array(STRING),
});

const text = (maxLength) => ({ ...STRING, minLength: 1, maxLength });

const BOUNDED_USER = object({
  id: { ...INTEGER, minimum: 0, maximum: 1_000_000 },
  name: text(100),
  address: object({ city: text(50), zip: text(10) }),
  tags: { ...array(text(20)), maxItems: 10 },
});

const isZip = (zip) => typeof zip === 'string' && zip.length === 5;

const isName = (name) => typeof name === 'string' && name.length > 0;

/** The same user, with the contender's own form of `isZip` as the schema of the zip code. */
const userWith = (zip) => object({ ...USER.properties, address: object({ city: STRING, zip }) });

const TREE = object({ value: NUMBER, children: array({ $ref: '#' }) });

/** Builds a schema bottom up with `kinds`, which has a function for each type. */
function convert(shape, kinds) {
  if (shape.type === 'array') return kinds.array(convert(shape.items, kinds));
  if (shape.type !== 'object') return kinds[shape.type]();
  const entries = Object.entries(shape.properties).map(([key, inner]) => [
    key,
    convert(inner, kinds),
  ]);
  return kinds.object(Object.fromEntries(entries));
}

/** The signature of some other function in the program, and arguments that fit it. */
function otherSignature(number) {
  const [key, flag] = [`key${number}`, `flag${number}`];
  return {
    shapes: [STRING, object({ [key]: number % 2 ? NUMBER : array(NUMBER), [flag]: BOOLEAN })],
    values: [key, { [key]: number % 2 ? number : [number], [flag]: true }],
  };
}

const users = Array.from({ length: 64 }, (_, id) => ({
  id,
  name: `user ${id}`,
  address: { city: `city ${id % 7}`, zip: String(10000 + id) },
  tags: Array.from({ length: id % 5 }, (__, tag) => `tag ${tag}`),
}));

const treeOf = (value, levels) => ({
  value,
  children: levels === 1 ? [] : [1, 2].map((child) => treeOf(2 * value + child, levels - 1)),
});
const trees = users.map(({ id }) => treeOf(id, 4));

module.exports = {
  BOUNDED_USER,
  INTEGER,
  NUMBER,
  STRING,
  TREE,
  USER,
  convert,
  isName,
  isZip,
  otherSignature,
  trees,
  users,
  userWith,
};
