const { expect } = require('chai');
const { REPLACEABLE_TYPE, valueTypes } = require('../../lib/schema/value-types');
const { BUILT_IN_ANNOTATIONS } = require('../../lib/source/annotation-names');
const { STATEMENT_METHODS } = require('../../lib/source/statements');
const { hasAnnotation } = require('qualify/annotations');
const Contract = require('qualify/statements');

describe('stripping', () => {
  it('knows every statement and every built-in annotation', () => {
    expect(Contract).to.have.keys([...STATEMENT_METHODS, 'instrument', 'frame', 'Contract']);
    const fixed = [...valueTypes.keys()].filter((name) => name !== REPLACEABLE_TYPE);
    expect(BUILT_IN_ANNOTATIONS).to.include.members(fixed);
    expect(BUILT_IN_ANNOTATIONS.filter((name) => !hasAnnotation(name))).to.eql([]);
  });
});
