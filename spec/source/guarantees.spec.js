const { expect } = require('chai');
const fc = require('fast-check');
const { expectFailure, rejectionOf, thrownBy, warningsOf } = require('../support/outcomes');
const { instrument, run } = require('./transforming');

const REQUIRE = "const Contract = require('qualify/statements');";
const NUMBER = 'Contract.guaranteesNumber();';

const built = (expression) => run(instrument(`${REQUIRE} module.exports = ${expression}`));
const expectBroken = (call) => expectFailure(thrownBy(call), 'POSTCONDITION');

describe('instrumenting guarantees', () => {
  it('checks each return, a bare one, and the end of the body', () => {
    const f = built(`function (way, value) { ${NUMBER}
      if (way === 1) return value; else if (way === 2) return; else if (way === 3) return(0, 1), value
      switch (way) { case 4: for (;;) return value }
    }`);
    for (const way of [1, 3, 4]) expect(f(way, 7)).to.equal(7);
    for (const way of [1, 2, 3, 4, 5]) expectBroken(() => f(way, 'x'));
  });

  it('keeps this, arguments, new.target, directives and hoisting', () => {
    const f = built(`function (a) { 'use strict'
      ${NUMBER} var a; var twice; a = 10;
      return (this?.b ?? 0) + arguments[0] + twice(a) + (new.target ? NaN : 0);
      function twice(n) { return 2 * n; }
    }`);
    expect(f.call({ b: 100 }, 1)).to.equal(121);
    expect(f(1)).to.equal(21);
    expectBroken(() => new f(1));
  });

  it('gives a nested function its own guarantees, and each call its own', () => {
    const f = built(`function f(n) {
      Contract.guarantees((result) => result === String(n));
      const inner = () => { ${NUMBER} return n; };
      if (n > 0) f(n - 1);
      return [1].map(function () { return inner(); }).join();
    }`);
    expect(f(3)).to.equal('3');
    expectBroken(() => f('3'));
  });

  it('applies a guarantee to the returns after it has run', () => {
    const f = built(
      `(way) => { if (way === 1) return 'early'; if (way === 2) ${NUMBER} return 'late'; }`,
    );
    expect([f(1), f(3)]).to.eql(['early', 'late']);
    expectBroken(() => f(2));
  });

  it("keeps a failure from the function's own catch, and checks what finally leaves", () => {
    const f = built(`(first, last) => { ${NUMBER}
      try { return first; } catch { return 0; } finally { if (last) return last; }
    }`);
    expect(f('x', 2)).to.equal(2);
    expectBroken(() => f('x'));
    expectBroken(() => f(1, 'x'));
  });

  it('keeps a pending result when a return in finally is cancelled', () => {
    const f = built(`() => { ${NUMBER}
      try { return 1; } finally { out: try { return 2; } finally { break out; } }
    }`);
    expect(f()).to.equal(1);
  });

  it('gives a returned function no name', () => {
    expect(
      built('() => { Contract.guarantees(Boolean); try { return () => {} } finally {} }')().name,
    ).to.equal('');
  });

  it('checks what an async function resolves to', async () => {
    const f = built(`async (value) => { ${NUMBER} return value ?? 1; }`);
    expect(await f(Promise.resolve(2))).to.equal(2);
    expectFailure(await rejectionOf(f(Promise.resolve('x'))), 'POSTCONDITION');
  });

  it("shows a returned promise's rejection to catch only in an async generator, as the language does", async () => {
    const body = `{ ${NUMBER} try { return Promise.reject('no'); } catch { return 1; } }`;
    expect(await rejectionOf(built(`async () => ${body}`)())).to.equal('no');
    expect(await built(`async function* () ${body}`)().next()).to.eql({ value: 1, done: true });
  });

  it("checks a generator's return value, and not what it yields", () => {
    const items = built(`function* (value) { ${NUMBER} yield 'a'; return value; }`)('x');
    expect(items.next().value).to.equal('a');
    expectBroken(() => items.next());
  });

  it('does not join a line that has no semicolon to the next', () => {
    expect(built(`(n) => { ${NUMBER} if (n) return n++\n[n] = [5]\nreturn n }`)(0)).to.equal(5);
  });

  it('finds guarantees in a chain, in an expression and under another name', () => {
    const f = run(
      instrument(`const all = require('qualify/statements'), $contract = 1;
      module.exports = (a) => { return all // the entry
        .Contract.expect(a).guaranteesString().expect($contract), a; }`),
    );
    expect(f('a')).to.equal('a');
    expectBroken(() => f(1));
    expectFailure(
      thrownBy(() => f('')),
      'PRECONDITION',
    );
  });

  it('works where the function itself requires the entry', () => {
    expectBroken(run(instrument(`module.exports = () => { ${REQUIRE} ${NUMBER} }`)));
  });

  it('leaves a guarantee that belongs to no function body, or has no Contract before it', () => {
    for (const text of [
      NUMBER,
      '() => Contract.guaranteesNumber();',
      'function f() { class A { a = Contract.guaranteesNumber(); } }',
      `function f() { if (a) { ${REQUIRE} ${NUMBER} } }`,
      'function f() { const { guaranteesNumber } = Contract; guaranteesNumber(); }',
      'function f() { Contract.expect(a).other().guaranteesNumber(); x[Contract.expect(a)]; }',
      'function f() { g(Contract.expect(a).guaranteesNumber); Contract.expect(a)[b](); }',
    ]) {
      expect(instrument(REQUIRE + text)).to.equal(REQUIRE + text);
    }
  });

  for (const [expression, label] of [
    ['function named() { # }', 'named()'],
    ['(() => { const held = () => { # }; return held; })()', 'held()'],
    ['({ method() { # } }).method', 'method()'],
    ["(class { static 'a\"b'() { # } })['a\"b']", 'a"b()'],
    ['(class { static #own = () => { # }; static f = this.#own }).f', '#own()'],
    ['[() => { # }][0]', 'anonymous function'],
    ['({}).set = () => { # }', 'set()'],
  ]) {
    it(`calls the function ${label} in a message`, () => {
      expect(built(expression.replace('{ # }', `{ ${NUMBER} }`))).to.throw(
        `${label}: returned value`,
      );
    });
  }

  it('changes nothing else about random control flow, and checks the final result once', async () => {
    const { block } = fc.letrec((tie) => ({
      block: fc.array(tie('statement'), { maxLength: 3 }).map((list) => `{${list.join('')}}`),
      statement: fc.oneof(
        { maxDepth: 4, depthSize: 'xlarge' },
        fc
          .nat(99)
          .chain((n) =>
            fc.constantFrom(
              `log(${n});`,
              `return log(${n})\n`,
              `if (flip()) return ${n};`,
              'if (flip()) return\n',
              `if (flip()) throw ${n};`,
              'if (flip()) break loop;',
              'if (flip()) continue loop;',
            ),
          ),
        fc.tuple(tie('block'), tie('block')).map(([a, b]) => `try${a}catch(e){log(e);${b}}`),
        fc.tuple(tie('block'), tie('block')).map(([a, b]) => `try${a}finally${b}`),
        fc.tuple(tie('block'), tie('block')).map(([a, b]) => `if (flip()) ${a} else ${b}`),
        fc
          .tuple(tie('block'), tie('block'), fc.constantFrom('default', 'case 0'))
          .map(
            ([a, b, last]) => `switch (flip()) { case 1: ${a} if (flip()) break; ${last}: ${b} }`,
          ),
        tie('block').map((a) => `while (true) { ${a} if (log(0) > 9) break; }`),
      ),
    }));
    async function outcomeOf(f, flips) {
      const [logged, checked] = [[], []];
      let count = 0;
      const flip = () => (flips >> (count++ % 16)) & 1;
      try {
        return {
          result: await f(
            (n) => logged.push(n),
            flip,
            (n) => checked.push(n),
          ),
          logged,
          checked,
        };
      } catch (thrown) {
        return { thrown, logged, checked };
      }
    }
    const property = fc.asyncProperty(
      block,
      fc.constantFrom('', 'async'),
      fc.nat(65535),
      fc.boolean(),
      async (body, kind, flips, isInLoop) => {
        const statements = isInLoop
          ? `loop: for (const turn of [1, 2]) ${body}`
          : body.slice(1, -1).replace(/\w+ loop;/g, 'log(1);');
        const source = (start) => `${kind} (log, flip, see) => { ${start} ${statements} }`;
        const plain = await outcomeOf(built(source('')), flips);
        const checked = 'result' in plain ? [plain.result] : [];
        expect(await outcomeOf(built(source('Contract.guarantees(see);')), flips)).to.eql({
          ...plain,
          checked,
        });
      },
    );
    expect(await warningsOf(() => fc.assert(property, { seed: 6, numRuns: 600 }))).to.eql([]);
  });
});
