const { execFileSync } = require('node:child_process');
const { expect } = require('chai');
const qualify = require('qualify');
const { drafts, isPresent, resultOf } = require('./suite');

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

function withoutGeneration(draft) {
  const script = `JSON.stringify(require('./suite').resultOf(require('qualify'), '${draft}', true))`;
  const flags = ['--disallow-code-generation-from-strings', '-p', script];
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: __dirname }));
}

const WAYS = {
  cold: (draft) => resultOf(qualify, draft, false),
  'after prepare': (draft) => resultOf(qualify, draft, true),
  'where code may not be generated': withoutGeneration,
};

if (isPresent) {
  for (const [way, run] of Object.entries(WAYS)) {
    describe(`the required tests of the JSON Schema Test Suite, ${way}`, () => {
      for (const draft of drafts) {
        const [count, refused] = [COUNTS[draft], MISSES[draft] ?? []];
        it(`pass for ${draft}, ${count - refused.length} of ${count}`, () => {
          expect(run(draft)).to.deep.equal({ count, wrong: [], refused });
        });
      }
    });
  }
} else {
  describe('the JSON Schema Test Suite', () => {
    it('is skipped, since ../shared/json-schema-test-suite is absent', function () {
      console.warn(`\n${this.test.fullTitle()}`);
      this.skip();
    });
  });
}
