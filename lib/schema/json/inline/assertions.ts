import { isPrimitive } from '../../../support/values';
import type { ValueType } from '../../value-types';
import { type Node, ownTestsOf } from '../graph/node';
import { typesOf } from '../graph/outline';
import type { Assertion } from '../keywords/assertion';
import { all, type Code, demand, either } from './code';
import { forFamily, giveUp, type Target, typeTest } from './target';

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
  const call = (): string => `${writer.add(type.test)}(${variable})`;
  if (!type.class) return typeTest(type.name, target) ?? call();
  // `instanceof` would let an invalid date or a boxed string pass.
  return type.isBuiltIn ? call() : `${variable} instanceof ${writer.add(type.class)} || ${call()}`;
}

/** An expression for a value of the assertion's family, where one is quicker than a call. */
function shortcut(
  { keyword, family, params, test }: Assertion,
  target: Target,
): string | undefined {
  const { variable, writer } = target;
  const limit = params.limit as number;
  const length = `${variable}.length`;
  if (family === 'numeric' && params.comparison) {
    return `${variable} ${params.comparison as string} ${writer.add(limit)}`;
  }
  switch (`${keyword} of ${String(family)}`) {
    case 'minItems of array':
      return `${length} >= ${writer.add(limit)}`;
    case 'maxItems of array':
      return `${length} <= ${writer.add(limit)}`;
    // A code point is one unit or two, so `length` alone decides for most strings.
    case 'minLength of string':
      if (limit === 1) return `${length} > 0`;
      return `(${length} >= ${writer.add(2 * limit)} || ${writer.add(test)}(${variable}))`;
    case 'maxLength of string':
      return `(${length} <= ${writer.add(limit)} || ${writer.add(test)}(${variable}))`;
    case 'pattern of string':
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
  const { variable, writer } = target;
  const { types, family, params, test } = assertion;

  if (types) return demand(either(types.map((type) => hasType(type, target))));
  if (Array.isArray(params.allowedValues)) {
    // Comparing objects can meet the depth limit, which is no plain "false".
    if (!params.allowedValues.every(isPrimitive)) giveUp();
    return demand(isAmong([...(params.allowedValues as unknown[])], target));
  }
  const quick = shortcut(assertion, target);
  if (family && quick) return forFamily(family, target, demand(quick));
  return demand(`${writer.add(test)}(${variable})`);
}

export const isUniqueItems = ({ keyword }: Assertion): boolean => keyword === 'uniqueItems';

export function writeAssertions(target: Target): Code {
  const assertions = ownTestsOf(target.node).filter((one) => !isUniqueItems(one));
  return all(assertions.map((one) => writeAssertion(one, target)));
}

/** It comes after the items, which by then are known to be primitives, and so not too deep. */
export function writeUniqueItems({ node, variable, writer }: Target): Code {
  const unique = node.assertions.find(isUniqueItems);
  if (unique && ![...node.prefixItems, node.items].every(allowsOnlyPrimitives)) giveUp();
  return unique ? demand(`${writer.add(unique.test)}(${variable})`) : '';
}
