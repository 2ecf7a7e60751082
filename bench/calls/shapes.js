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

module.exports = { INTEGER, NUMBER, STRING, USER, convert, otherSignature, users };
