import type { Contract } from '../../call/contract';
import { Handle } from '../../call/handle';
import { positionsByCount } from '../../call/steps/place';
import { hasOptionalCallback } from '../../signature/signature';
import type { Draw, Made, Maker } from '../drawing/draw';
import { choice, constants, just, listOf, mapMade, shrinkingWithin } from '../drawing/makers';
import { listMaker } from '../values/lists';
import type { Parameter } from './parameter';
import type { Parameters } from './parameters';

/** A call to make. */
export interface Plan {
  readonly receiver: unknown;
  /** Without the callback. */
  readonly args: readonly unknown[];
  readonly hasCallback: boolean;
  /** The value that is meant for each slot, where the signature has a `makeDefault`. */
  readonly slots: readonly unknown[] | undefined;
}

/** Chance seldom makes two arguments equal, which many a bug and many a `pre` needs. */
const CHANCE_OF_A_REPEAT = 0.12;

/** The numbers of arguments that `min` and `max` allow, without the callback. */
function countsOf({ signature: { terms, mode }, impliedArguments }: Contract): [number, number] {
  const others = mode === 'async' ? 1 : impliedArguments;
  return [(terms.min ?? 0) - others, (terms.max ?? Infinity) - others];
}

/** The arguments that put these values in their slots. A gap is left out where placement allows. */
function argumentsFor(
  contract: Contract,
  slots: unknown[],
  rest: unknown[],
  last: unknown[],
): unknown[] {
  const { terms, mode } = contract.signature;
  const staysPut = mode === 'async' && terms.placement === 'none' && !terms.args;
  const filled = [...slots.keys()].filter((slot) => slots[slot] !== undefined);
  let leading = slots.slice(0, (filled.at(-1) ?? -1) + 1);
  if (rest.length > 0 || staysPut) leading = [...slots, ...rest];
  else if (terms.placement === 'match' || terms.placement === 'right') {
    const positions = positionsByCount(contract, filled.length + last.length);
    const landsRight =
      terms.placement === 'match' || filled.every((slot, at) => positions[at] === slot);
    const isEnough = filled.length + last.length >= countsOf(contract)[0];
    leading = landsRight && isEnough ? filled.map((slot) => slots[slot]) : slots;
  }
  const padding = Math.max(countsOf(contract)[0] - leading.length - last.length, 0);
  return [...leading, ...Array<undefined>(padding), ...last];
}

function makerOf({ source, isRequired }: Parameter): Maker {
  if (isRequired) return source;
  return choice([() => just(undefined), source], { weights: [1, 4], areBranches: true });
}

function callbackMaker({ signature }: Contract): Maker {
  const isEither =
    signature.mode === 'dual' || (signature.mode === 'async' && hasOptionalCallback(signature));
  return isEither ? constants(true, false) : constants(signature.mode === 'async');
}

/** Draws the calls that a signature accepts, but for its `pre`. */
export function planner(contract: Contract, parameters: Parameters): (draw: Draw) => Made<Plan> {
  const { slots, rest, last, context, sizes } = parameters;
  const fixed = [...slots, ...last];
  const [least, most] = countsOf(contract);
  const restMaker = listMaker({
    sizes: [
      rest ? Math.max(least - fixed.length, sizes[0] - fixed.length, 0) : 0,
      rest ? Math.max(Math.min(most, sizes[1]) - fixed.length, 0) : 0,
    ],
    prefixLength: 0,
    contains: [],
    isUnique: false,
    makerAt: () => (rest as Parameter).source,
  });
  const makers = [
    ...fixed.map(makerOf),
    restMaker,
    context?.source ?? constants(undefined),
    callbackMaker(contract),
  ];

  function toPlan(values: unknown[]): Plan {
    const [variadic, receiver, wantsCallback] = values.slice(fixed.length);
    const [leading, trailing] = [
      values.slice(0, slots.length),
      values.slice(slots.length, fixed.length),
    ];
    const args = argumentsFor(contract, leading, variadic as unknown[], trailing);
    // In a 'dual' call, an empty slot may take the callback for its argument.
    const isTaken = (): boolean =>
      contract.signature.mode === 'dual' &&
      new Handle(contract).callbackIn([...args, toPlan]) !== toPlan;
    const hasCallback = wantsCallback === true && !isTaken();
    return {
      receiver,
      args,
      hasCallback,
      slots: contract.slots.makesDefaults ? leading : undefined,
    };
  }

  return (draw) => {
    const parts: Made[] = [];
    for (const [index, make] of makers.entries()) {
      const parameter = fixed[index];
      const mayRepeat =
        parameter && index > 0 && !draw.isSteered && draw.chance(CHANCE_OF_A_REPEAT);
      const earlier = mayRepeat ? parts[draw.below(index)] : undefined;
      const takes = (value: unknown): boolean =>
        value !== undefined && parameter?.takes(value) === true;
      const made =
        earlier && takes(earlier.value)
          ? shrinkingWithin(earlier, takes)
          : draw.take(`argument${index}`, () => draw.anew(make));
      parts.push(made ?? just([]));
    }
    return mapMade(
      listOf(parts, () => true),
      toPlan,
    );
  };
}
