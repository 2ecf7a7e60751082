const { expect } = require('chai');
const { instrument } = require('./transforming');

const IMPORT = "import { contract, union } from 'qualify/annotations';\n";

describe('instrumenting annotations', () => {
  const instrumented = (text, file) => instrument(IMPORT + text, file).slice(IMPORT.length);

  it('reads around the types of TypeScript', () => {
    const body =
      'function <T extends (x) => 1>(this: A, a /*@x*/: { /*@no*/ b: 1 } /*@y*/, ' +
      '{ c } /*@z*/: C = d, ...e: E[] /*@w*/): { /*@no*/ } /*@r*/ {}';
    const list = '["a", "@x", "@y", "{}?", "@z", "...e", "@w", "return", "@r"]';
    expect(instrumented(`contract(${body})`, 'a.ts')).to.equal(`contract(${list}, ${body})`);
  });

  it("reads a constructor's parameter properties, past its overloads", () => {
    const text = 'class A { constructor(); constructor(public a? /*@x*/) {} } contract(A);';
    expect(instrumented(text, 'a.ts')).to.contain('contract(["a", "@x"], A)');
  });

  it('follows a name to a function in the same file', () => {
    const text = 'contract(f); contract(g); function f(a /*@x*/) {} const g = (b /*@y*/) => b;';
    expect(instrumented(text)).to.contain('contract(["a", "@x"], f); contract(["b", "@y"], g);');
  });

  it('leaves a function that it cannot see, or that has no annotation, to fail when it runs', () => {
    const text =
      'let f = (a /*@x*/) => a; f = g; contract(f); contract(h); contract((a) => a); contract();';
    expect(instrumented(text)).to.equal(text);
  });

  it('gives each function of a union its list, and the last one an empty list', () => {
    expect(
      instrumented(
        'union((a /*@x*/) => 1, { retval }, (b /*@y*/) => 2, other, (c /*@z*/) => 3, () => 4)',
      ),
    ).to.equal(
      'union(["a", "@x"], (a /*@x*/) => 1, { retval }, (b /*@y*/) => 2, other, ["c", "@z"], (c /*@z*/) => 3, [], () => 4)',
    );
    expect(instrumented('union(contract(list, f), () => 4)')).to.contain('[], () => 4');
  });

  it('puts no empty list after what may be a list itself', () => {
    expect(instrumented('union(list(), (a) => a)')).to.equal('union(list(), (a) => a)');
  });

  it("keeps an annotation's text inside its string", () => {
    expect(instrumented('contract((a /*@"+x+\\*/) => a)')).to.contain('["a", "@\\"+x+\\\\"], (a');
  });

  it('names the place of an annotation that stands where none can', () => {
    expect(() => instrumented('contract(({ a /*@x*/ }: A) => a)', 'a.ts')).to.throw(
      'a.ts:2:15: the annotation @x is inside a destructuring pattern',
    );
    expect(() => instrumented('contract((/*@x*/) => 1)')).to.throw(
      'app.js:2:11: the annotation @x is in an empty parameter list',
    );
  });
});
