const { expect } = require('chai');
const { annotationsInFunction } = require('../../lib/source/read-function');
const { instrument } = require('./transforming');

const IMPORT = "import { contract, union } from 'qualify/annotations';\n";

describe('reading comment annotations', () => {
  for (const [source, expected] of [
    ['function (a /*@x*/, /*@y*/ b) /*@z*/ {}', 'a @x b @y return @z'],
    ['function f/* ( */(/*@x*/ a /*@y @z*/ /* , */, b /* ) */) {}', 'a @x @y @z b'],
    ['function (a /*@x@y, @z*/) {}', 'a @x @y @z'],
    ['function (a /* the count, by me@example.org: @x */) {}', 'a @x'],
    ['function (a /* the count;@x */, b /*!@y*/, c ///@z\n) {}', 'a @x b @y c @z'],
    ['function (a /* {@link b} of "@scope/c" or `@d` */ /*@x*/) {}', 'a @x'],
    ['function (a /** @x | y[]? */) {}', 'a @x|y[]?'],
    ['function (\na, //@x\nb, /*@y*/\n//@z\nc //@w\n) {}', 'a @x b @y c @z @w'],
    ['function (a, b, /*@x*/) {}', 'a b @x'],
    ['a /*@x*/ => a', 'a @x'],
    ['async a /*@x*/ => /*@y*/ (a /*@no*/)', 'a @x return @y'],
    ['async function* (a /*@x*/) { /*@no*/ }', 'a @x'],
    ['(a /*@x*/ = ")", b = f(1, /*@no*/ 2) /*@y*/, ...c /*@z*/) => {}', 'a? @x b? @y ...c @z'],
    ['({ a, b } /*@x*/, /*@y*/ [c] = []) => {}', '{} @x []? @y'],
    ['method(a /*@x*/) { super.method(this.#b); }', 'a @x'],
    ['async *[((k /*@no*/) => k)()](a /*@x*/) {}', 'a @x'],
    ['#hidden(a /*@x*/) {}', 'a @x'],
    ['set value(a /*@x*/) {}', 'a @x'],
    ['(a /*@x*/) => import.meta.url', 'a @x'],
    ['(a /*@x*/) => new.target', 'a @x'],
    ['class A extends B { b = 1; m(b /*@no*/) {} constructor(a /*@x*/) { super(); } }', 'a @x'],
    ['class { m(a /*@no*/) {} }', ''],
    ['(a = "/*@no*/", b = /\\/*@no*/) => {}', ''],
    ['(/** @type {string} */ a /* @ts-ignore */) => /* @__PURE__ */ f()', ''],
    ['(a // eslint-disable-line @scope/rule\n) => a', ''],
  ]) {
    it(`reads ${JSON.stringify(source)}`, () => {
      expect(annotationsInFunction(source).join(' ')).to.equal(expected);
    });
  }

  it('has no answer for a native function', () => {
    expect(annotationsInFunction(String(Math.max))).to.equal(undefined);
  });
});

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
