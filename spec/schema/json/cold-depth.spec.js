const { execFileSync } = require('node:child_process');
const { expect } = require('chai');

function printVerdicts() {
  const { define, validate } = require('qualify');
  const deep = (around, innermost) => Array.from({ length: 1000 }).reduce(around, innermost);
  const [lists, objects] = [deep((inner) => [inner], null), deep((a) => ({ a }), null)];
  const orNull = (branch) => ({ anyOf: [{ type: 'null' }, branch] });
  define('tree', 'null|tree[]');
  const verdicts = [
    validate(lists, 'tree'),
    validate(lists, orNull({ type: 'array', items: { $ref: '#' } })),
    validate(objects, orNull({ type: 'object', properties: { a: { $ref: '#' } } })),
    validate(objects, orNull({ type: 'object', additionalProperties: { $ref: '#' } })),
  ];
  console.log(JSON.stringify(verdicts.map(({ valid }) => valid)));
}

describe('a value of 1,000 levels under a recursive choice', () => {
  it('passes in a new process, whose frames on the stack are at their largest', () => {
    const flags = ['--no-opt', '--no-sparkplug', '-e', `(${printVerdicts})()`];
    const printed = execFileSync(process.execPath, flags, { cwd: __dirname });
    expect(JSON.parse(printed)).to.eql([true, true, true, true]);
  });
});
