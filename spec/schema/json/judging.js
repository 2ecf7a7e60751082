const { expect } = require('chai');
const { onBothPaths, qualify } = require('../../support/paths');
const verdicts = require('../verdicts');

const DRAFTS = {
  3: 'http://json-schema.org/draft-03/schema#',
  4: 'http://json-schema.org/draft-04/schema#',
  6: 'http://json-schema.org/draft-06/schema#',
  7: 'http://json-schema.org/draft-07/schema#',
  2019: 'https://json-schema.org/draft/2019-09/schema',
  2020: 'https://json-schema.org/draft/2020-12/schema',
};

/** Assertions on one qualify instance. */
function judgeOf(given) {
  /** On the generated path, making a wrapper prepares it, and so makes its schema hot. */
  function heated(schema) {
    try {
      given.create({ validate: [schema] }, () => {});
    } catch (error) {
      // The spec meets the same error, where it looks for it.
      if (error.code !== 'ERR_QUALIFY_DEFINITION') throw error;
    }
    return schema;
  }
  const instance = {
    ...given,
    validate: (value, schema) => given.validate(value, heated(schema)),
    validateAsync: (value, schema) => given.validateAsync(value, heated(schema)),
  };
  return {
    ...instance,
    verdicts: (schema, good, bad) => verdicts.expectVerdicts(schema, good, bad, instance),
    errors(value, schema, ...lines) {
      expect(verdicts.linesOf(instance.validate(value, schema))).to.deep.equal(lines);
    },
    mistake(schema, text) {
      verdicts.expectDefinitionError(() => instance.validate(1, schema), text);
    },
  };
}

/**
 * Runs each test with hot schemas, and with the interpreter alone. `judge` is a new instance for each, since an
 * instance remembers how it read a schema.
 */
function judging(title, define) {
  onBothPaths(title, () => {
    const judge = {};
    beforeEach(() => Object.assign(judge, judgeOf(qualify.instance({}))));
    define(judge);
  });
}

function nested(levels, wrap, innermost) {
  let value = innermost;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

module.exports = { DRAFTS, judgeOf, judging, nested };
