const vm = require('node:vm');
const { expect } = require('chai');
const sinon = require('sinon');
const qualify = require('qualify');
const Contract = require('qualify/statements');
const { expectFailure, thrownBy, warningsOf } = require('../../support/outcomes');

function instrumented(source, globals = {}) {
  const text = `return ${Contract.instrument(source)}`;
  const parameters = ['Contract', ...Object.keys(globals)];
  return vm.compileFunction(text, parameters, { filename: 'given.js' })(
    Contract,
    ...Object.values(globals),
  );
}

const guaranteeing = (statement) =>
  instrumented(`function f(a) { Contract.${statement}; return a; }`);

describe('Contract statements', () => {
  afterEach(() => qualify.configure({ disabled: false, enforce: true, onError: undefined }));

  it('chain while they hold, with or without this', () => {
    const { expectNumber } = Contract;
    const last = expectNumber(1)
      .expect(true)
      .expect('truthy')
      .expectWhen(false, false)
      .expectWhen(1, true)
      .expectValue(NaN, [1, NaN])
      .expectValue('a', new Set('ab'))
      .expectValue('a', 'a')
      .expectString('')
      .expectObject({})
      .expectObject([])
      .expectRegExp(/a/);
    expect(last).to.equal(Contract).and.equal(Contract.Contract);
  });

  for (const [method, values, message] of [
    ['expect', [0], 'precondition failed'],
    ['expect', [false, 'two\nlines'], 'precondition failed: two\\nlines'],
    ['expect', [false, 42], 'precondition failed: 42'],
    ['expectWhen', [true, false, 'b is 0'], 'precondition failed: b is 0'],
    ['expectValue', ['1', [1, 'a'], 'mode'], 'value (mode) must be 1 or "a"'],
    ['expectValue', ['a', 'abc'], 'value must be "abc"'],
    ['expectValue', [1, new Set()], 'value has no allowed value'],
    [
      'expectValue',
      [-1, [...Array(12).keys()]],
      'value must be 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 or one of 2 more',
    ],
    ['expectNumber', [NaN, 'a'], 'value (a) must be a number, received NaN'],
    ['expectString', [], 'value must be a string, received undefined'],
    ['expectObject', [null], 'value must be an object or an array, received null'],
    ['expectRegExp', ['a'], 'value must be a regular expression, received a string'],
  ]) {
    it(`${method} throws "${message}" from its own line`, () => {
      const error = thrownBy(() => Contract[method](...values));
      expectFailure(error, 'PRECONDITION', `Contract.${method}(): ${message}`);
      expect(error.stack.split('\n')[1]).to.contain(__filename);
    });
  }

  it('never take a promise for a condition that holds', () => {
    expectFailure(
      thrownBy(() => Contract.expect(Promise.resolve(false))),
      'ASYNC_CHECK',
    );
    expectFailure(thrownBy(guaranteeing('guarantees(async () => false)')), 'ASYNC_CHECK');
  });

  for (const [statement, good, bad, message] of [
    [
      'guarantees((r) => r > 0, "must be positive")',
      1,
      0,
      'postcondition failed: must be positive',
    ],
    ['guarantees((r) => r.length)', 'a', '', 'postcondition failed'],
    ['guaranteesNumber()', 1, '1', 'returned value must be a number, received a string'],
    ['guaranteesString("id")', '', 1, 'returned value (id) must be a string, received a number'],
    ['guaranteesObject()', {}, null, 'returned value must be an object or an array, received null'],
    [
      'guaranteesRegExp()',
      /a/,
      {},
      'returned value must be a regular expression, received an object',
    ],
  ]) {
    it(`${statement} checks the result`, () => {
      const f = guaranteeing(statement);
      expect(f(good)).to.equal(good);
      expect(
        expectFailure(
          thrownBy(() => f(bad)),
          'POSTCONDITION',
          `f(): ${message}`,
        ).blame,
      ).to.equal('function');
    });
  }

  it('refuse a guarantee whose predicate is none', () => {
    expectFailure(thrownBy(guaranteeing('guarantees(true)')), 'DEFINITION', /received a boolean/);
    const schema = Object.assign(() => ['an error'], { '~standard': {} });
    expectFailure(
      thrownBy(() => guaranteeing('guarantees(a)')(schema)),
      'DEFINITION',
      /a schema/,
    );
  });

  it("follow the root's settings", () => {
    const onError = sinon.spy();
    qualify.configure({ enforce: false, onError });
    expect(guaranteeing('expectNumber(a).guaranteesNumber()')('a')).to.equal('a');
    expect(onError.args.map(([{ blame }]) => blame)).to.eql(['caller', 'function']);
    qualify.configure({ enforce: true, disabled: true });
    const predicate = sinon.spy();
    guaranteeing('expect(false).guarantees(a)')(predicate);
    expect([predicate.callCount, onError.callCount]).to.eql([0, 2]);
  });

  it('warn once, with the place, of guarantees that were not instrumented', async () => {
    const warnings = await warningsOf(() => {
      expect(Contract.guaranteesNumber().guarantees(1, () => false)).to.equal(Contract);
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/at statements\.spec\.js:\d+ is not checked.*qualify\/register/);
  });
});

describe('Contract.instrument', () => {
  it('checks preconditions, then every return, and keeps line numbers', () => {
    const settings = { mode: 'divide' };
    const calculate = instrumented(
      `function calculate(a, b) {
        Contract.expectNumber(a).expectNumber(b);
        Contract.expectWhen(settings.mode === 'divide', b !== 0, 'b is 0');
        Contract.guaranteesNumber();
        Contract.guarantees(function (result) {
          return result > 0;
        }, 'must be positive');
        if (settings.mode === 'divide') return a / b;
        return a * b;
      }`,
      { settings },
    );
    const lineOf = (...values) =>
      /given\.js:(\d+)/.exec(thrownBy(() => calculate(...values)).stack)[1];
    expect([calculate(6, 3), lineOf(6, 0), lineOf(-6, 3)]).to.eql([2, '3', '8']);
    settings.mode = 'multiply';
    expect([calculate(6, 3), lineOf(6, 0)]).to.eql([18, '9']);
  });

  it('takes the source of an anonymous function', () => {
    expect(instrumented('function () { Contract.guaranteesNumber(); }')).to.throw('returned value');
  });

  it('leaves a Contract that the source declares for itself', () => {
    const source = 'class Contract {} function f() { Contract.guaranteesNumber(); }';
    expect(Contract.instrument(source)).to.equal(source);
  });

  it('names the place where the source does not parse', () => {
    const error = thrownBy(() => Contract.instrument('a;\r\nlet b = ;'));
    expectFailure(error, 'DEFINITION', 'Contract.instrument(): source:2:9: Unexpected token');
    expectFailure(
      thrownBy(() => Contract.instrument(() => {})),
      'DEFINITION',
      /must be a string/,
    );
  });
});
