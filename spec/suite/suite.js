const fs = require('node:fs');
const path = require('node:path');

const SUITE = path.join(__dirname, '../../../shared/json-schema-test-suite');

/** Each folder of the suite, with the `$schema` that its schemas leave unsaid. */
const DRAFTS = {
  draft3: 'http://json-schema.org/draft-03/schema#',
  draft4: 'http://json-schema.org/draft-04/schema#',
  draft6: 'http://json-schema.org/draft-06/schema#',
  draft7: 'http://json-schema.org/draft-07/schema#',
  'draft2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

function read(...parts) {
  return JSON.parse(fs.readFileSync(path.join(SUITE, ...parts), 'utf8'));
}

function jsonFiles(folder, recursive) {
  return fs
    .readdirSync(path.join(SUITE, folder), { recursive })
    .filter((file) => file.endsWith('.json'))
    .map((file) => file.replaceAll(path.sep, '/'));
}

function declaring(draft, schema) {
  return typeof schema === 'boolean' ? schema : { $schema: DRAFTS[draft], ...schema };
}

/** `[uri, schema]` for each remote schema that a draft's tests may refer to. */
function remotesOf(draft) {
  return jsonFiles('remotes', true)
    .filter((file) => !file.startsWith('draft') || file.startsWith(`${draft}/`))
    .map((file) => [`http://localhost:1234/${file}`, declaring(draft, read('remotes', file))]);
}

/** The required tests of a draft, as `{ name, schema, data, valid }`. */
function testsOf(draft) {
  return jsonFiles(`tests/${draft}`, false).flatMap((file) =>
    read('tests', draft, file).flatMap((group) => {
      const schema = declaring(draft, group.schema);
      return group.tests.map(({ description, data, valid }) => ({
        name: `${file}: ${group.description}: ${description}`,
        schema,
        data,
        valid,
      }));
    }),
  );
}

/** A result's schema fills no defaults, so a wrapper gives the same verdict as `validate`. */
function passesWhenPrepared({ create, prepare }, data, schema) {
  let passes = true;
  const onError = () => (passes = false);
  const wrapper = create({ returns: schema, enforce: false, onError }, () => data);
  prepare(wrapper);
  wrapper();
  return passes;
}

function outcomeOf({ schema, data, valid }, qualify, isPrepared) {
  try {
    const passes = isPrepared
      ? passesWhenPrepared(qualify, data, schema)
      : qualify.validate(data, schema).valid;
    return passes === valid ? 'right' : 'wrong';
  } catch (error) {
    if (error.code !== 'ERR_QUALIFY_DEFINITION') throw error;
    return 'refused';
  }
}

/** Runs a draft's tests, and gives their number and the names of those that were not right. */
function resultOf(qualify, draft, isPrepared) {
  const instance = qualify.instance({ formats: false });
  for (const [uri, schema] of remotesOf(draft)) instance.define(uri, schema);
  const tests = testsOf(draft).map((test) => ({
    ...test,
    got: outcomeOf(test, instance, isPrepared),
  }));
  const namesOf = (outcome) => tests.filter(({ got }) => got === outcome).map(({ name }) => name);
  return { count: tests.length, wrong: namesOf('wrong'), refused: namesOf('refused') };
}

module.exports = {
  isPresent: fs.existsSync(SUITE),
  drafts: Object.keys(DRAFTS),
  remotesOf,
  resultOf,
  testsOf,
};
