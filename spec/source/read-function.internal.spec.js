const { expect } = require('chai');
const { annotationsInFunction } = require('../../lib/source/read-function');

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
