const { expect } = require('chai');
const { onBothPaths, qualify } = require('../support/paths');
const { drafts, isPresent, remotesOf, testsOf } = require('./suite');

const COUNTS = {
  draft3: 435,
  draft4: 618,
  draft6: 839,
  draft7: 927,
  'draft2019-09': 1259,
  'draft2020-12': 1299,
};

/** Every miss. Each is a schema that is refused, never a wrong verdict. */
const MISSES = {
  // They refer to the draft-03 meta-schema, which qualify does not carry and never fetches.
  draft3: [
    'ref.json: remote ref, containing refs itself: remote ref valid',
    'ref.json: remote ref, containing refs itself: remote ref invalid',
  ],
};

function outcomeOf({ schema, data, valid }, { validate }) {
  try {
    return validate(data, schema).valid === valid ? 'right' : 'wrong';
  } catch (error) {
    if (error.code !== 'ERR_QUALIFY_DEFINITION') throw error;
    return 'refused';
  }
}

if (isPresent) {
  onBothPaths('the required tests of the JSON Schema Test Suite', () => {
    for (const draft of drafts) {
      const misses = MISSES[draft] ?? [];
      it(`pass for ${draft}, ${COUNTS[draft] - misses.length} of ${COUNTS[draft]}`, () => {
        const instance = qualify.instance({ formats: false });
        for (const [uri, schema] of remotesOf(draft)) instance.define(uri, schema);
        const tests = testsOf(draft).map((test) => ({ ...test, got: outcomeOf(test, instance) }));
        const namesOf = (outcome) => tests.filter(({ got }) => got === outcome).map((t) => t.name);
        expect(tests).to.have.length(COUNTS[draft]);
        expect(namesOf('wrong')).to.deep.equal([]);
        expect(namesOf('refused')).to.deep.equal(misses);
      });
    }
  });
} else {
  describe('the JSON Schema Test Suite', () => {
    it('is skipped, since ../shared/json-schema-test-suite is absent', function () {
      console.warn(`\n${this.test.fullTitle()}`);
      this.skip();
    });
  });
}
