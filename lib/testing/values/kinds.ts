import type { Node } from '../../schema/json/graph/node';
import type { Family } from '../../schema/json/keywords/assertion';
import type { ValueType } from '../../schema/value-types';
import { isCallable } from '../../support/values';
import type { Maker } from '../drawing/draw';
import { choice, constants, just, lazily } from '../drawing/makers';
import { arrayMaker } from './arrays';
import { BUILT_IN_KINDS, type Kind } from './built-ins';
import type { Goal } from './goal';
import { numberMaker } from './numbers';
import { objectMaker } from './objects';
import { stringMaker } from './strings';

const INTEGER: Kind = { sample: 1, family: 'numeric', maker: (goal) => numberMaker(goal, true) };
const NUMBER: Kind = { sample: 0.5, family: 'numeric', maker: (goal) => numberMaker(goal, false) };

const JSON_KINDS: readonly Kind[] = [
  { sample: null, maker: () => () => just(null) },
  { sample: false, maker: () => constants(false, true) },
  INTEGER,
  NUMBER,
  { sample: '', family: 'string', maker: stringMaker },
  { sample: [], family: 'array', maker: arrayMaker },
  { sample: {}, family: 'object', maker: objectMaker },
];

/** How much likelier a kind is where the schema has keywords for it, though it allows others. */
const WEIGHT_OF_DESCRIBED = 30;

function allows({ test }: Pick<ValueType, 'test'>, { sample }: Kind): boolean {
  try {
    return test(sample);
  } catch {
    // A class's own `Symbol.hasInstance` may not expect this value.
    return false;
  }
}

/** `'object'` allows a Map too, but stands for plain objects. */
export function kindsOf(type: ValueType): Kind[] {
  const ofJson = JSON_KINDS.filter((kind) => allows(type, kind));
  return ofJson.length > 0 ? ofJson : BUILT_IN_KINDS.filter((kind) => allows(type, kind));
}

function familiesDescribedBy(node: Node): (Family | undefined)[] {
  const ofObjects = node.additionalProperties ?? node.propertyNames ?? node.patternProperties[0];
  return [
    ...node.assertions.map(({ family, keyword }) => (keyword === 'format' ? 'string' : family)),
    ofObjects || node.properties.size + node.required.length > 0 ? 'object' : undefined,
    (node.items ?? node.contains ?? node.prefixItems[0]) && 'array',
  ];
}

/** The kinds for a goal that names no type. */
function impliedKindsOf(goal: Goal): readonly Kind[] {
  if (goal.asked('method').length > 0) return BUILT_IN_KINDS.filter((kind) => kind.iterates);
  const isFunction = goal.nodes.some(({ signature }) => signature);
  return isFunction ? BUILT_IN_KINDS.filter(({ sample }) => isCallable(sample)) : JSON_KINDS;
}

/** Builds a value of one of the kinds that the goal's types allow. */
export function makerByKind(goal: Goal): Maker {
  const checks = goal.all(({ typeChecks }) => typeChecks);
  const named = checks.flatMap(({ types = [] }) => types.flatMap(kindsOf));
  const isOpen = named.length === 0;
  const allowed = [...new Set(isOpen ? impliedKindsOf(goal) : named)].filter((kind) =>
    checks.every((check) => allows(check, kind)),
  );
  const kinds = allowed.filter((kind) => kind !== INTEGER || !allowed.includes(NUMBER));
  const described = new Set(goal.all(familiesDescribedBy));
  const isDescribed = ({ family }: Kind): boolean => family !== undefined && described.has(family);
  const makers = kinds.map((kind): Maker => {
    const make = lazily(() => kind.maker(goal));
    // A value that may be anything has boundaries without end.
    return isOpen && !isDescribed(kind) ? (draw) => draw.freely(make) : make;
  });
  const weights = kinds.map((kind) => (isOpen && isDescribed(kind) ? WEIGHT_OF_DESCRIBED : 1));
  return choice(makers, { weights, areBranches: true });
}
