const { expect } = require('chai');
const { instrument, strip } = require('./transforming');

const BODY = '(a /*@number*/) => a';
const FROM = "'qualify/annotations'";

describe('following the import binding', () => {
  for (const [form, text, file] of [
    ['a named import', `import { contract } from ${FROM}; contract(#);`],
    ['a renamed import', `import { contract as c } from ${FROM}; c(#);`],
    ['an import named by a string', `import { 'contract' as c } from ${FROM}; c(#);`],
    ['a default import', `import a from ${FROM}; a.contract(#);`],
    ['a namespace', `import * as a from ${FROM}; a.default['contract'](#);`],
    ['an import after its use', `c(#); import { contract as c } from ${FROM};`],
    ['a dynamic import', `const { contract } = await import(${FROM}); contract(#);`],
    ['require', `const a = require(${FROM}); a?.contract(#);`],
    ['require with a template', 'require(`qualify/annotations`).contract(#);'],
    ['renamed destructuring', `var { contract: c, ...o } = require(${FROM}); c(#);`],
    ['an alias', `const a = require(${FROM}), b = a, c = b.contract; c(#);`],
    ['an undeclared global', `adidem = require(${FROM})\nadidem.contract(#);`],
    ['a later assignment', `function f() { a.contract(#); } var a; a = require(${FROM});`],
    ['a var in a block', `{ var a = require(${FROM}); } a.contract(#);`],
    ['the output of tsc', `const a_1 = require(${FROM}); (0, a_1.contract)(#);`],
    ['an interop helper', `const a = t.__importDefault(require(${FROM})); a.default.contract(#);`],
    ['a name that a sibling shadows', `const a = require(${FROM}); { let a; } a.contract(#);`],
    ['import = require', `import a = require(${FROM}); a.contract<F>(#);`, 'a.cts'],
    ['casts', `const a = <A>require(${FROM}) as B; (a! satisfies C).contract(#);`, 'a.ts'],
    ['JSX', `import a from ${FROM}; <p on={a.contract(#)} />;`, 'a.jsx'],
    ['JSX in a .js file', `import a from ${FROM}; <p on={a.contract(#)} />;`],
    ['TSX', `import a from ${FROM}; <P<T> on={a.contract(#) as T} />;`, 'a.tsx'],
    ['a top-level return', `const a = require(${FROM}); return a.contract(#);`, 'a.cts'],
  ]) {
    it(`finds ${form}`, () => {
      const expected = text.replace('#', `["a", "@number"], ${BODY}`);
      expect(instrument(text.replace('#', BODY), file)).to.equal(expected);
    });
  }

  for (const [form, text, file] of [
    ['a parameter', 'function f(c) { c(#); }'],
    ['a destructured parameter', 'function f({ a: [, c = 1] }) { c(#); }'],
    ['a computed key', 'function f({ [k]: c }) { c(#); }'],
    ['a rest parameter', '(...c) => c(#);'],
    ['a later let', '{ c(#); let c; }'],
    ['a hoisted var', 'function f() { c(#); if (x) { var c; } }'],
    ['a function', 'function f() { c(#); function c() {} }'],
    ["a function expression's own name", '(function c() { c(#); });'],
    ["a class expression's own name", '(class c { m() { c(#); } });'],
    ['a catch parameter', 'try {} catch (c) { c(#); }'],
    ['a loop variable', 'for (const c of list) c(#);'],
    ['a variable in a switch', 'switch (x) { case 1: let c; default: c(#); }'],
    ['a variable in a static block', 'class A { static { var c; c(#); } }'],
    ['a variable that is set again', 'c = other; c(#);'],
    ['a variable that is set conditionally', 'c ||= other; c(#);'],
    ['a variable that a loop sets', 'for (c of list) c(#);'],
    ['a property', 'other.c(#); other.contract(#); this[c](#);'],
    ['another package', "require('other').contract(#); (await x).contract(#); a()().b(#);"],
    ['a global', 'contract(#); Contract.expect(x); function f() { Contract.guaranteesNumber(); }'],
    ['variables that name each other', 'var a = b, b = a; a(#);'],
    ['a parameter property', 'class A { constructor(private c) { c(#); } }', 'a.ts'],
    ['an enum', 'namespace N { enum c {} c(#); }', 'a.ts'],
  ]) {
    it(`leaves ${form} alone`, () => {
      const whole = `let { contract: c } = require(${FROM}); ${text.replaceAll('#', BODY)}`;
      expect(instrument(whole, file)).to.equal(whole);
      expect(strip(whole, file)).to.equal(whole);
    });
  }

  it('reads expressions that are nested thousands deep', () => {
    const text = `const a = require(${FROM}); x${'.y()'.repeat(20_000)}; x${'.y'.repeat(20_000)}();`;
    expect(instrument(text)).to.equal(text);
  });
});
