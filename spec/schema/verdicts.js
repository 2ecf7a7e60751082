const { expect } = require('chai');
const qualify = require('qualify');

/** Asserts that `schema` passes each of `good` and refuses each of `bad`. */
function expectVerdicts(schema, good, bad, { validate } = qualify) {
  const verdicts = (values) => values.map((value) => validate(value, schema).valid);
  expect(verdicts(good), 'good values').to.deep.equal(good.map(() => true));
  expect(verdicts(bad), 'bad values').to.deep.equal(bad.map(() => false));
}

/** Each error as one line: `tags[1] (type) must be a string, received a number`. */
function linesOf({ errors }) {
  return errors.map(({ property, keyword, message }) =>
    `${property} (${keyword}) ${message}`.trimStart(),
  );
}

function expectDefinitionError(work, text) {
  expect(work).to.throw(qualify.QualifyError, text).with.property('code', 'ERR_QUALIFY_DEFINITION');
}

module.exports = { expectDefinitionError, expectVerdicts, linesOf };
