// The assertions are in cases/: `expectTypeOf` for each type, `@ts-expect-error` for each wrong call.
const path = require('node:path');
const { expect } = require('chai');
const { checkSource } = require('../../bench/types/compiler');
const { deepSchema, wideSchema } = require('../../bench/types/programs');
const { FORGIVING } = require('../../lib/schema/json/reading/dialect');
const { valueTypes } = require('../../lib/schema/value-types');
const { allCases, caseNamed, cases, errorsIn, programOf } = require('./compiler');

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
  for (const file of cases) {
    it(`gives the types and errors that ${path.basename(file)} expects`, () => {
      expect(errorsIn(allCases(), file)).to.equal('');
    });
  }

  it('types decorators under experimentalDecorators too', () => {
    const file = caseNamed('decorators.ts');
    expect(errorsIn(programOf([file], { experimentalDecorators: true }), file)).to.equal('');
  });

  it('reads a schema of 100 properties and one of 10 levels', () => {
    for (const source of [wideSchema(100), deepSchema(10)]) {
      expect(checkSource(source).errors).to.equal('');
    }
  });

  it('knows the keywords and type names that the engine knows', () => {
    expect(membersOf('schema/schema.d.ts', 'JsonSchema')).to.have.members([
      ...FORGIVING.shapes.keys(),
    ]);
    expect(membersOf('schema/type-name.d.ts', 'BuiltIn')).to.have.members([...valueTypes.keys()]);
  });
});
