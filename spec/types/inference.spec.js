// The assertions are in cases/: `expectTypeOf` for each type, `@ts-expect-error` for each wrong call.
const path = require('node:path');
const { expect } = require('chai');
const { checkSource } = require('../../bench/types/compiler');
const { deepSchema, wideSchema } = require('../../bench/types/programs');
const { allCases, caseNamed, cases, errorsIn, programOf } = require('./compiler');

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
});
