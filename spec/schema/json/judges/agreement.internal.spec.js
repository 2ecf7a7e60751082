const { inspect } = require('node:util');
const { expect } = require('chai');
const fc = require('fast-check');
const { ignoreWarnings } = require('../../../support/outcomes');
const sinon = require('sinon');
const { DefinitionFailure } = require('../../../../lib/errors/definition-failure');
const { ajvTestOf } = require('../../../../lib/schema/json/ajv/ajv-test');
const { closureTestOf } = require('../../../../lib/schema/json/closure-test');
const { inlineTestOf } = require('../../../../lib/schema/json/inline/inline-test');
const { verdictOf } = require('../../../../lib/schema/json/interpret/verdict');
const { Walk } = require('../../../../lib/schema/json/interpret/walk');
const { defineName } = require('../../../../lib/schema/define');
const { createEnvironment } = require('../../../../lib/schema/reader');
const arbitraries = require('./arbitraries');

const RUNS = Number(process.env.QUALIFY_RUNS ?? 150);
const VALUES = [
  ...fc.sample(arbitraries.value, { seed: 3, numRuns: 200 }),
  ...arbitraries.PRIMITIVES,
];

/** A judge's wrong no is harmless alone. Under these it would become a wrong yes. */
const ROOT = { $ref: '#/definitions/root' };
const IN_TRIALS = [{ not: ROOT }, { oneOf: [ROOT, true] }];

function withTrials({ $schema, definitions, ...root }) {
  const around = { $schema, definitions: { ...definitions, root } };
  return [{ $schema, definitions, ...root }, ...IN_TRIALS.map((use) => ({ ...around, ...use }))];
}

function whilePolluted(work) {
  const added = { value: 1, enumerable: true, configurable: true, writable: true };
  Object.defineProperty(Object.prototype, 'b', added);
  try {
    return work();
  } finally {
    delete Object.prototype.b;
  }
}

describe('on generated schemas and any JavaScript value', () => {
  ignoreWarnings();
  let environment;
  beforeEach(() => {
    environment = createEnvironment({ formats: new Map(), strictSchema: true });
    for (const entry of Object.entries(arbitraries.NAMES)) defineName(environment, ...entry);
  });

  function graphOf(schema) {
    try {
      return environment.read(schema).root;
    } catch (thrown) {
      // Not every mix of keywords is well-formed in every draft.
      if (thrown instanceof DefinitionFailure) return undefined;
      throw thrown;
    }
  }

  /** Calls `compare` with both verdicts for each value. The prototype is polluted after compiling. */
  function forEachVerdict(testOf, compare) {
    const agrees = (schema) => {
      for (const root of withTrials(schema).map(graphOf)) {
        const interpret = (value) => verdictOf(new Walk(root, {}), value) === undefined;
        const test = root && testOf(root, interpret);
        if (!test) continue;
        const both = (values) => values.map((value) => [test(value), interpret(value), value]);
        for (const row of both(VALUES)) compare(...row, false);
        for (const row of whilePolluted(() => both(VALUES.slice(0, 50)))) compare(...row, true);
      }
    };
    arbitraries.SINGLE_KEYWORDS.forEach(agrees);
    fc.assert(fc.property(arbitraries.schema, agrees), { seed: 7, numRuns: RUNS });
  }

  it("the inline test gives the interpreter's verdict", function () {
    this.timeout(0);
    const seen = { true: 0, false: 0 };
    forEachVerdict(inlineTestOf, (fast, passes, value) => {
      if (fast !== passes) expect.fail(`${inspect(value)} must give ${passes}`);
      seen[passes]++;
    });
    expect(Math.min(seen.true, seen.false)).to.be.above(RUNS * 30);
  });

  it("the closures give the interpreter's verdict", function () {
    this.timeout(0);
    const seen = { true: 0, false: 0 };
    forEachVerdict(closureTestOf, (fast, passes, value) => {
      if (fast !== passes) expect.fail(`${inspect(value)} must give ${passes}`);
      seen[passes]++;
    });
    expect(Math.min(seen.true, seen.false)).to.be.above(RUNS * 10);
  });

  it('Ajv passes only what the interpreter does, and hands few good values back to it', function () {
    this.timeout(0);
    const good = { passed: 0, handedBack: 0 };
    forEachVerdict(
      (root) => ajvTestOf(root, true),
      (fast, passes, value, isPolluted) => {
        if (fast && !passes) expect.fail(`${inspect(value)} must fail`);
        if (passes && !isPolluted) good[fast ? 'passed' : 'handedBack']++;
      },
    );
    expect(good.passed).to.be.above(RUNS * 100);
    expect(good.handedBack).to.be.below(good.passed / 50);
  });
});

describe('Ajv', () => {
  afterEach(() => sinon.restore());

  it("judges the schema of draft 07, and a tagged tree, without the interpreter's help", () => {
    const environment = createEnvironment({ formats: false, strictSchema: true });
    const branch = (kind) => ({ properties: { next: { $ref: '#' }, kind: { const: kind } } });
    const tree = { oneOf: ['a', 'b'].map(branch) };
    const walk = sinon.spy(Walk.prototype, 'judge');
    const passes = (schema, value) => ajvTestOf(environment.read(schema).root, true)(value);
    expect(passes({ $ref: 'http://json-schema.org/draft-07/schema#' }, tree)).to.equal(true);
    expect(passes(tree, { kind: 'b', next: { kind: 'a' } })).to.equal(true);
    expect(walk.called).to.equal(false);
  });
});
