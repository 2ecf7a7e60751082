import type * as fc from 'fast-check';
import type { Contract } from '../../call/contract';
import { DefinitionFailure, within } from '../../errors/definition-failure';
import type { Node } from '../../schema/json/graph/node';
import { requiresProperty } from '../../schema/json/graph/presence';
import { Goal } from '../values/goal';
import { isFalse } from '../values/opposites';
import { Solver } from '../values/solver';
import { rootOf } from '../values/standard';
import { type Description, type Parameter, parameterOf } from './parameter';

export interface OwnArbitraries {
  readonly arbitraries?: readonly (fc.Arbitrary<unknown> | undefined)[];
  readonly context?: fc.Arbitrary<unknown>;
}

/** Where each of a function's arguments comes from. */
export interface Parameters {
  readonly slots: readonly Parameter[];
  readonly rest: Parameter | undefined;
  readonly last: readonly Parameter[];
  readonly context: Parameter | undefined;
  /** What `args` says of the number of arguments. */
  readonly sizes: readonly [least: number, most: number];
}

/** `max` may allow any number of arguments that no schema describes. */
const MAX_UNDESCRIBED_SLOTS = 10;

export function parametersOf(
  contract: Contract,
  own: OwnArbitraries,
  isInUnion: boolean,
): Parameters {
  const { checks, slotCount, terms } = contract.signature;
  const { environment } = terms;
  const slots = within(['options'], () => contract.slots);

  const list = new Goal(
    terms.args ? [rootOf(terms.args, environment, 'input')] : [],
    new Solver().makerFor,
  );
  const sizes = list.sizes('array');
  const listedAt = (index: number): Node[] =>
    list.all((node) => node.prefixItems[index] ?? node.items);
  const described = Math.max(checks.length, ...list.all(({ prefixItems }) => prefixItems.length));
  const hasRest = terms.rest !== undefined || listedAt(described).some((node) => !isFalse(node));
  const isClosed = !hasRest && listedAt(described).length > 0;
  const undescribed =
    hasRest || isClosed ? 0 : Math.min(slotCount, MAX_UNDESCRIBED_SLOTS, sizes[1]);
  const count = Math.max(described, undescribed);

  const descriptions: Description[] = [
    ...Array.from({ length: count }, (_, slot) => ({
      check: slots.checkAt(slot),
      path: ['validate', slot],
      listed: listedAt(slot),
      isRequired:
        slots.isRequired(slot) || slot < sizes[0] || listedAt(slot).some(requiresProperty),
    })),
    ...(hasRest ? [{ check: terms.rest, path: ['rest'], listed: listedAt(count) }] : []),
    ...terms.last.map((check, index) => ({ check, path: ['last', index] })),
  ];
  const { arbitraries = [] } = own;
  if (!isInUnion && arbitraries.length > descriptions.length) {
    throw new DefinitionFailure(
      `has fewer parameters (${descriptions.length}) than arbitraries (${arbitraries.length})`,
    );
  }
  const all = descriptions.map((one, at) =>
    parameterOf(terms, one, { name: `arbitraries[${at}]`, arbitrary: arbitraries[at], isInUnion }),
  );
  const context = { check: terms.context, path: ['context'] };
  return {
    slots: all.slice(0, count),
    rest: hasRest ? all[count] : undefined,
    last: all.slice(all.length - terms.last.length),
    context:
      (own.context ?? terms.context) &&
      parameterOf(terms, context, {
        name: 'the option context',
        arbitrary: own.context,
        isInUnion,
      }),
    sizes,
  };
}
