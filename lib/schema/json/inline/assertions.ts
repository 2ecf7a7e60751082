import { isPrimitive } from '../../../support/values';
import type { ValueType } from '../../value-types';
import { type Node, ownTestsOf } from '../graph/node';
import { typesOf } from '../graph/outline';
import type { Assertion } from '../keywords/assertion';
import { all, type Code, demand, either } from './code';
import { call, forFamily, giveUp, type Target, typeTest } from './target';

const MAX_COMPARED_IN_TURN = 8;
const PRIMITIVE_TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'bigint'];

/** An expression that is true where the variable is one of these primitives. */
export function isAmong(primitives: readonly unknown[], { variable, writer }: Target): string {
  if (primitives.length > MAX_COMPARED_IN_TURN || primitives.includes(NaN)) {
    return `${writer.add(new Set(primitives))}.has(${variable})`;
  }
  return either(primitives.map((one) => `${variable} === ${writer.add(one)}`));
}

function hasType(type: ValueType, target: Target): string {
  const { variable, writer } = target;
  if (type.runsUserCode) giveUp();
  if (!type.class) return typeTest(type.name, target) ?? call(type.test, target);
  // `instanceof` would let an invalid date or a boxed string pass.
  const quick = type.isBuiltIn ? '' : `${variable} instanceof ${writer.add(type.class)} || `;
  return quick + call(type.test, target);
}

/** An expression for a value of the assertion's family, where one is quicker than a call. */
function shortcut(
  { keyword, family, params, test }: Assertion,
  target: Target,
): string | undefined {
  const { variable, writer } = target;
  const limit = params.limit as number;
  const compare = (measure: string, comparison: string, bound = limit): string =>
    `${variable}${measure} ${comparison} ${writer.add(bound)}`;
  if (family === 'numeric')
    return params.comparison ? compare('', params.comparison as string) : undefined;
  if (family !== 'array' && family !== 'string') return undefined;
  switch (keyword) {
    case 'minItems':
      return compare('.length', '>=');
    case 'maxItems':
      return compare('.length', '<=');
    // A code point is one unit or two, so `length` alone decides for most strings.
    case 'minLength':
      return limit === 1
        ? compare('.length', '>=')
        : either([compare('.length', '>=', 2 * limit), call(test, target)]);
    case 'maxLength':
      return either([compare('.length', '<='), call(test, target)]);
    case 'pattern':
      return `${writer.add(params.expression)}.test(${variable})`;
    default:
      return undefined;
  }
}

function allowsOnlyPrimitives(node: Node | undefined): boolean {
  const types = node && typesOf(node);
  return types?.every((type) => !type.class && PRIMITIVE_TYPES.includes(type.name)) ?? false;
}

/** An assertion that has no shortcut is a call of its own test, so a new keyword is right here too. */
function writeAssertion(assertion: Assertion, target: Target): Code {
  const { types, family, params, test } = assertion;
  if (types) return demand(either(types.map((type) => hasType(type, target))));
  if (Array.isArray(params.allowedValues)) {
    // Comparing objects can meet the depth limit, which is no plain "false".
    if (!params.allowedValues.every(isPrimitive)) giveUp();
    return demand(isAmong([...(params.allowedValues as unknown[])], target));
  }
  const quick = shortcut(assertion, target);
  if (family && quick) return forFamily(family, target, demand(quick));
  return demand(call(test, target));
}

export const isUniqueItems = ({ keyword }: Assertion): boolean => keyword === 'uniqueItems';

export function writeAssertions(target: Target): Code {
  const assertions = ownTestsOf(target.node).filter((one) => !isUniqueItems(one));
  return all(assertions.map((one) => writeAssertion(one, target)));
}

/** It comes after the items, which by then are known to be primitives, and so not too deep. */
export function writeUniqueItems(target: Target): Code {
  const { node } = target;
  const unique = node.assertions.find(isUniqueItems);
  if (unique && ![...node.prefixItems, node.items].every(allowsOnlyPrimitives)) giveUp();
  return unique ? demand(call(unique.test, target)) : '';
}
