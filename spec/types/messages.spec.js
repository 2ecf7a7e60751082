// mistakes.ts holds the mistakes, each under a part of the message that it must get.
const fs = require('node:fs');
const path = require('node:path');
const { expect } = require('chai');
const { errorsIn, programOf } = require('./compiler');

const FILE = path.join(__dirname, 'mistakes.ts');
const parts = [...fs.readFileSync(FILE, 'utf8').matchAll(/^ *\/\/ => (.*)$/gm)].map(
  ([, part]) => part,
);

/** The lines of each error, in the file's order. */
const errorsUnder = (options) =>
  errorsIn(programOf([FILE], options), FILE)
    .trimEnd()
    .split(/\r?\n(?! )/)
    .map((error) => error.split('\n'));

describe("the compiler's messages", () => {
  it('name the cause in their first line, and have two lines at most', () => {
    const errors = errorsUnder({});
    expect(errors).to.have.length(parts.length);
    errors.forEach((lines, index) => {
      expect(lines[0]).to.include(parts[index]);
      expect(lines).to.have.length.at.most(2);
    });
  });

  it('name the cause in their first line for a method under experimentalDecorators', () => {
    const [[first]] = errorsUnder({ experimentalDecorators: true }).filter(([line]) =>
      line.includes('Decorator function'),
    );
    expect(first).to.include('{ "argument 1 must be": string; }');
  });
});
