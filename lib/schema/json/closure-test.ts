// The fast judge for hosts that forbid generated code: a schema of a common shape as nested closures.
import { present } from '../../support/collections';
import { isObject } from '../../support/values';
import type { Test } from '../check';
import { readProperty } from '../../support/properties';
import { Meter } from '../runtime/meter';
import { asksOnlyFor, COMMON_CONSTRAINTS, conjunctsOf, type Node, ownTestsOf } from './graph/node';
import { remembering } from './graph/node';
import { namedProperties } from './graph/presence';
import { MAX_BOUNDED_SIZE } from './graph/traits';
import { reach } from './graph/walks';

const UNDERSTOOD = new Set(COMMON_CONSTRAINTS);

function isUnderstood(node: Node): boolean {
  // Comparing objects can meet the depth limit, which is no plain "false".
  if (node.assertions.some(({ readsParts }) => readsParts)) return false;
  return asksOnlyFor(node, UNDERSTOOD) && node.choices.every(({ keyword }) => keyword !== 'oneOf');
}

function allOf(tests: readonly Test[]): Test {
  return tests.length > 0
    ? tests.reduce((first, second) => (value) => first(value) && second(value))
    : () => true;
}

function anyOf(tests: readonly Test[]): Test {
  return (value) => tests.some((test) => test(value));
}

function propertiesTest(node: Node, meter: Meter): Test | undefined {
  const properties = namedProperties(node).map(({ key, missing, node: part }) => ({
    key,
    missing,
    test: part && testOf(part, meter),
  }));
  if (properties.length === 0) return undefined;
  return (value) => {
    if (!isObject(value)) return true;
    for (const { key, missing, test } of properties) {
      const member = readProperty(value, key);
      if (member === undefined ? missing : test && !test(member)) return false;
    }
    return true;
  };
}

function otherKeysTest({ properties }: Node, test: Test, meter: Meter): Test {
  return (value) => {
    if (!isObject(value)) return true;
    meter.count(value);
    for (const key of Object.keys(value)) {
      const member = properties.has(key) ? undefined : (value as Record<string, unknown>)[key];
      if (member !== undefined && !test(member)) return false;
    }
    return true;
  };
}

function itemsTest(test: Test, meter: Meter): Test {
  return (value) => {
    if (!Array.isArray(value)) return true;
    meter.count(value);
    for (let index = 0; index < value.length; index++) if (!test(value[index])) return false;
    return true;
  };
}

function testOf(node: Node, meter: Meter): Test {
  const { additionalProperties: others, items } = node;
  const partTest = (part: Node): Test => testOf(part, meter);
  const tests = [
    ...ownTestsOf(node).map((one) => one.test),
    ...conjunctsOf(node).map(partTest),
    ...node.choices.map(({ branches }) => anyOf(branches.map(partTest))),
    propertiesTest(node, meter),
    others && otherKeysTest(node, partTest(others), meter),
    items && itemsTest(partTest(items), meter),
  ];
  const test = allOf(present(tests));
  return node.skipsUndefined ? (value) => value === undefined || test(value) : test;
}

/** True is the interpreter's verdict. False only means that the interpreter must look. */
export const closureTestOf = remembering((root): Test | undefined => {
  const { size, runsUserCode } = root.traits;
  if (size > MAX_BOUNDED_SIZE || runsUserCode || !reach(root).every(isUnderstood)) return undefined;
  const meter = new Meter();
  const test = testOf(root, meter);
  return (value) => {
    try {
      return test(value);
    } catch {
      // The meter has had enough, or a getter threw, which the interpreter meets again if it counts.
      return false;
    } finally {
      meter.reset();
    }
  };
});
