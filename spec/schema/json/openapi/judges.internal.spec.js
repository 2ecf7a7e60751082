const { expect } = require('chai');
const fc = require('fast-check');
const { ajvTestOf } = require('../../../../lib/schema/json/ajv/ajv-test');
const { inlineTestOf } = require('../../../../lib/schema/json/inline/inline-test');
const { verdictOf } = require('../../../../lib/schema/json/interpret/verdict');
const { Walk } = require('../../../../lib/schema/json/interpret/walk');
const { defineName } = require('../../../../lib/schema/define');
const { createEnvironment } = require('../../../../lib/schema/reader');
const { api, documentWith, to } = require('./documents');

const maybe = (members) => fc.record(members, { requiredKeys: [] });
const flags = { nullable: fc.boolean(), readOnly: fc.boolean(), writeOnly: fc.boolean() };
const property = maybe({ ...flags, type: fc.constant('integer'), enum: fc.constant([1]) });
const objectMembers = {
  type: fc.constant('object'),
  nullable: fc.boolean(),
  required: fc.subarray(['a', 'b', 'kind']),
  properties: maybe({
    kind: maybe(flags),
    a: property,
    b: fc.oneof(property, fc.constant(to('Pet'))),
  }),
};
const child = maybe({ ...objectMembers, allOf: fc.array(maybe(objectMembers), { maxLength: 2 }) });
const discriminator = fc.record(
  {
    propertyName: fc.constant('kind'),
    mapping: fc.constantFrom({ 1: 'Cat' }, { Cat: 'Dog' }),
    defaultMapping: fc.constant('Dog'),
  },
  { requiredKeys: ['propertyName'] },
);
const pet = fc
  .tuple(maybe(objectMembers), fc.constantFrom('oneOf', 'anyOf'), discriminator)
  .map(([own, keyword, tag]) => ({
    ...own,
    [keyword]: ['Cat', 'Dog'].map(to),
    discriminator: tag,
  }));

const member = fc.constantFrom(1, 2, null, {}, { kind: 'Cat', a: 1 });
const value = maybe({ kind: fc.constantFrom('Cat', 'Dog', 1, 'Fish'), a: member, b: member });
const VALUES = [null, 1, [], ...fc.sample(value, { seed: 1, numRuns: 60 })];

describe('on generated OpenAPI documents, in every direction', () => {
  it("the fast judges give the interpreter's verdict", () => {
    const seen = { true: 0, false: 0 };
    const agree = (schemas, direction) => {
      const environment = createEnvironment({ formats: new Map(), strictSchema: true });
      defineName(environment, 'api', documentWith(schemas));
      const check = environment.read(api('Pet'));
      const { root } = direction ? check.inDirection(direction) : check;
      const interpret = (one) => verdictOf(new Walk(root, {}), one) === undefined;
      const verdicts = VALUES.map(interpret);
      for (const test of [inlineTestOf(root, interpret), ajvTestOf(root, true)]) {
        if (test) expect(VALUES.map((one) => test(one))).to.eql(verdicts);
      }
      for (const verdict of verdicts) seen[verdict]++;
    };
    const schemas = fc.record({ Pet: pet, Cat: child, Dog: child });
    const direction = fc.constantFrom('input', 'output', undefined);
    fc.assert(fc.property(schemas, direction, agree), { seed: 5, numRuns: 120 });
    expect(Math.min(seen.true, seen.false)).to.be.above(500);
  });
});
