const { expect } = require('chai');
const { run, strip } = require('./transforming');

const HEAD =
  "const C = require('qualify/statements'), { contract, union, register } = require('qualify/annotations');\n";
const stripped = (text, file) => strip(HEAD + text, file).slice(HEAD.length);

describe('strip', () => {
  for (const [title, text, expected] of [
    ['a chain and its arguments', 'a(); C.expect(b()).guaranteesNumber(); c();', 'a();  c();'],
    [
      'a statement of several lines',
      'C.guarantees((r) => {\r\nC.expect(r);\n});\nb;',
      '\r\n\n\nb;',
    ],
    ['a long chain', `C${'.expect(a)'.repeat(40)};`, ''],
    ['an optional call', 'C?.expect(a);', ''],
    [
      'a method that was taken off',
      'const { expect } = C; expect(a); b = expect(a);',
      'const { expect } = C;  b = expect(a);',
    ],
    ['the body of an if', 'if (a) C.expect(b); else c();', 'if (a) ; else c();'],
    [
      'a statement in a case',
      'switch (a) { case 1: C.expect(b); c(); }',
      'switch (a) { case 1:  c(); }',
    ],
    ['a statement between two that would join', 'a\nC.expect(b);\n[c] = d', 'a\n;\n[c] = d'],
    [
      'a statement before a string',
      "() => { C.expect(a); 'use strict'; }",
      "() => { ; 'use strict'; }",
    ],
    ['a chain in an expression', 'a && C.expect(b).expect(c), d;', 'a && C, d;'],
    [
      'a wrapper',
      'f = contract((a /*@number[]|bool?*/) => a);',
      'f = ((a /*@number[]|bool?*/) => a);',
    ],
    ['an explicit list', "f = contract(['a', '@safe'],\ng,\n);", 'f = (\ng\n);'],
    ['an explicit table', "contract({ retval: ['@hash'] }, a.b)();", '(0, a.b)();'],
    ['a wrapper that starts a line', 'a\ncontract([], b)()', 'a\n;(b)()'],
    ['nested wrappers', 'contract([], contract([], () => { C.expect(a); }));', '((() => {  }));'],
  ]) {
    it(`removes ${title}`, () => {
      expect(stripped(text)).to.equal(expected);
    });
  }

  it('removes a wrapper whose predicates this file registers', () => {
    const names =
      "register('x', (v) => v); register({ y() {}, z: other, ...more }); register(all);";
    expect(stripped(`${names} contract(['a', '@x|y'], f); contract(['a', '@z'], f);`)).to.equal(
      `${names} (f); contract(['a', '@z'], f);`,
    );
  });

  it('keeps a wrapper that may fill or change a value, in the explicit form', () => {
    expect(stripped('contract((a /*@user*/) => a);')).to.equal(
      'contract(["a", "@user"], (a /*@user*/) => a);',
    );
  });

  it('keeps what it cannot read, and what is no statement', () => {
    const text = 'contract(f); contract(list, f); contract([], ...f); contract(); C.instrument(a);';
    expect(stripped(text)).to.equal(text);
  });

  it('keeps the wrappers that a union dispatches by', () => {
    const exported = run(
      strip(`${HEAD}
      const text = contract((a /*@string*/) => 'text'), alone = contract((a /*@string*/) => 'alone');
      const root = require('qualify').union(contract((a /*@bool*/) => 'flag'), () => 'rest');
      module.exports = { alone, root, pick: union(text, (a /*@number*/) => 'number', [], () => 'rest') };`),
    );
    expect(['a', 1, null].map((value) => exported.pick(value))).to.eql(['text', 'number', 'rest']);
    expect([exported.root(true), exported.root(1), exported.alone(1)]).to.eql([
      'flag',
      'rest',
      'alone',
    ]);
  });

  for (const [title, use] of [
    [
      "an instance's union dispatches by",
      "const own = require('qualify').instance(); own.union(g);",
    ],
    ['hasContract is asked about', "require('qualify/annotations').hasContract(g);"],
    ['a strict union holds', "require('qualify/strict').union(g);"],
    ['signatureOf is asked about', "require('qualify').signatureOf(g);"],
    ['may have to meet @contract', "union(['a', '@null|contract'], () => {});"],
  ]) {
    it(`keeps a wrapper that ${title}`, () => {
      const text = `const g = contract(['a', '@string'], f); ${use}`;
      expect(stripped(text)).to.equal(text);
    });
  }

  it('keeps every wrapper where it cannot tell the members of a union', () => {
    const text = "const list = [contract(['a', '@string'], f)]; union(...list);";
    expect(stripped(text)).to.equal(text);
  });

  it('adds no export to a file that exports as CommonJS does', () => {
    const start = "import C from 'qualify/statements';";
    expect(strip(`${start} C.expect(a); export = a;`, 'a.ts')).to.equal('  export = a;');
    for (const end of ['module.exports = a;', 'exports.a = a;']) {
      expect(strip(`${start} C.expect(a); ${end}`)).to.equal(`${start}  ${end}`);
    }
    expect(strip(`${start} C.expect(a); (module) => module.id;`)).to.contain('export {};');
  });

  it('removes an import that is no longer used, and keeps the file a module', () => {
    const text =
      "import C from 'qualify/statements';\nimport { contract } from 'qualify/annotations';\nC.expect(a);";
    expect(strip(text)).to.equal('export {};\n\n');
    expect(strip(`${text} export default 1;`)).to.equal('\n\n export default 1;');
    expect(
      strip("const { Contract: C } = require('qualify/statements'); C.expect(a); Contract;"),
    ).to.equal('  Contract;');
    expect(strip("import C = require('qualify/statements'); C.expect(a);", 'a.ts')).to.equal(' ');
  });

  it('keeps an import that is still used, and those of other entries', () => {
    for (const use of ['export { C };', '<C.Thing />;', 'let a: C.Statements;']) {
      const head = "import C from 'qualify/statements'; import q from 'qualify'; let b;";
      expect(strip(`${head}C.expect(a);${use}`, 'a.tsx')).to.equal(head + use);
    }
  });
});
