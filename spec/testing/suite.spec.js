const { expect } = require('chai');
const fc = require('fast-check');
const qualify = require('qualify');
const { arbitrary } = require('qualify/testing');
const { drafts, isPresent, remotesOf, testsOf } = require('../suite/suite');

const DRAWS = 20;

function typeOf(data) {
  if (data === null) return 'null';
  return Array.isArray(data) ? 'array' : typeof data;
}

/** The groups with a valid and an invalid test of one JSON type, and that type pinned at the root. */
function typedSchemasOf(draft) {
  const groups = new Map();
  for (const test of testsOf(draft)) {
    groups.set(test.schema, [...(groups.get(test.schema) ?? []), test]);
  }
  return [...groups].flatMap(([schema, tests]) => {
    const typesOf = (valid) =>
      tests.filter((one) => one.valid === valid).map(({ data }) => typeOf(data));
    const type = typesOf(true).find((one) => typesOf(false).includes(one));
    if (!type) return [];
    // A type beside the schema's own keywords would hold for its references to itself too.
    const pinned = {
      $schema: schema.$schema,
      type,
      [draft === 'draft3' ? 'extends' : 'allOf']: [{ $ref: 'group' }],
    };
    return [{ name: tests[0].name, schema, pinned }];
  });
}

function drawFrom({ schema, pinned }, remotes) {
  const instance = qualify.instance();
  for (const [uri, remote] of [...remotes, ['group', schema]]) instance.define(uri, remote);
  let values;
  try {
    values = fc.sample(arbitrary(pinned, { instance }), { numRuns: DRAWS, seed: 1 });
  } catch (error) {
    if (error.code === 'ERR_QUALIFY_DEFINITION') return undefined;
    throw error;
  }
  return {
    wrong: values.filter((value) => !instance.validate(value, pinned).valid),
    distinct: new Set(values.map((value) => fc.stringify(value))).size,
  };
}

(isPresent ? describe : describe.skip)('arbitrary, on the typed schemas of the Test Suite', () => {
  for (const draft of drafts) {
    it(`serves 97% of ${draft} with varied values, and gives none that fails`, () => {
      const remotes = remotesOf(draft);
      const results = typedSchemasOf(draft).map((one) => ({
        ...one,
        drawn: drawFrom(one, remotes),
      }));
      const served = results.filter(({ drawn }) => drawn);
      const names = (some) => some.map(({ name }) => name).join('\n');
      // Most of the others are an `enum` or a `const`, which has no more to give.
      const varied = served.filter(({ drawn }) => drawn.distinct >= DRAWS / 4);
      expect(names(served.filter(({ drawn }) => drawn.wrong.length > 0))).to.equal('');
      expect(results).to.have.length.above(40);
      expect(
        served.length / results.length,
        names(results.filter(({ drawn }) => !drawn)),
      ).to.be.at.least(0.97);
      expect(varied.length / results.length).to.be.at.least(0.75);
    });
  }
});
