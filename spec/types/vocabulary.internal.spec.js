const path = require('node:path');
const { expect } = require('chai');
const { FORGIVING } = require('../../lib/schema/json/read/dialect');
const { valueTypes } = require('../../lib/schema/value-types');
const { allCases } = require('./compiler');

function membersOf(file, name) {
  const program = allCases();
  const source = program.getSourceFile(path.join(__dirname, '../../dist/types', file));
  const declaration = source.statements.find((statement) => statement.name?.text === name);
  return program
    .getTypeChecker()
    .getTypeAtLocation(declaration)
    .getProperties()
    .map((member) => member.name);
}

describe('type inference', () => {
  it('knows the keywords and type names that the engine knows', () => {
    expect(membersOf('schema/schema.d.ts', 'JsonSchema')).to.have.members([
      ...FORGIVING.keywords.keys(),
    ]);
    expect(membersOf('schema/type-name.d.ts', 'BuiltIn')).to.have.members([...valueTypes.keys()]);
  });
});
