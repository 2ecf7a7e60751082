import type * as fc from 'fast-check';
import type { Contract } from '../../call/contract';
import { DefinitionFailure, within } from '../../errors/definition-failure';
import type { Path } from '../../errors/path';
import type { Check } from '../../schema/check';
import type { Node } from '../../schema/json/graph/node';
import { requiresProperty } from '../../schema/json/graph/presence';
import type { Draw, Made } from '../drawing/draw';
import { Goal, verdictNow } from '../values/goal';
import { isFalse } from '../values/opposites';
import { Solver } from '../values/solver';
import { type Source, sourceOf } from '../values/source';
import { rootOf } from '../values/standard';
import { makerOfArbitrary } from './own-arbitrary';

export interface OwnArbitraries {
  readonly arbitraries?: readonly (fc.Arbitrary<unknown> | undefined)[];
  readonly context?: fc.Arbitrary<unknown>;
}

export interface Parameter {
  readonly source: Source;
  readonly isRequired: boolean;
  /** Whether another argument's value would do here too. */
  takes(value: unknown): boolean;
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
const TRIES_IN_A_UNION = 10;

interface Description {
  readonly check: Check | undefined;
  readonly path: Path;
  /** What `args` says of it. */
  readonly listed?: readonly Node[];
  readonly isRequired?: boolean;
}

/** @param isOverload A user's arbitrary may be meant for another member of the union. */
export function parametersOf(
  contract: Contract,
  own: OwnArbitraries,
  isOverload: boolean,
): Parameters {
  const { checks, slotCount, terms } = contract.signature;
  const { environment } = terms;
  const slots = within(['options'], () => contract.slots);

  function parameter(
    description: Description,
    arbitrary: fc.Arbitrary<unknown> | undefined,
    name: string,
  ): Parameter {
    const { check, path, listed = [], isRequired = true } = description;
    const passes = (value: unknown): boolean => verdictNow(() => check?.run(value)) !== false;
    let known: Source | undefined;
    const ofSchema = (): Source =>
      (known ??= within(['options', ...(check ? path : ['args'])], () => {
        const nodes = check ? [rootOf(check, environment, 'input'), ...listed] : listed;
        return sourceOf(nodes, `give check() an arbitrary for it as ${name}`);
      }));
    if (!arbitrary)
      return {
        source: ofSchema(),
        isRequired,
        takes: (value) => listed.length === 0 && passes(value),
      };
    const make = makerOfArbitrary(arbitrary);
    function source(draw: Draw): Made {
      for (let tried = 0; tried < TRIES_IN_A_UNION; tried++) {
        const made = make(draw);
        if (!made)
          throw new DefinitionFailure(
            `gets no value from ${name}, whose filter refuses nearly all`,
          );
        if (!isOverload || passes(made.value)) return made;
      }
      return ofSchema()(draw);
    }
    return { source, isRequired, takes: () => false };
  }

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
  if (!isOverload && arbitraries.length > descriptions.length) {
    throw new DefinitionFailure(
      `has fewer parameters (${descriptions.length}) than arbitraries (${arbitraries.length})`,
    );
  }
  const all = descriptions.map((one, at) => parameter(one, arbitraries[at], `arbitraries[${at}]`));
  const context = { check: terms.context, path: ['context'] };
  return {
    slots: all.slice(0, count),
    rest: hasRest ? all[count] : undefined,
    last: all.slice(all.length - terms.last.length),
    context:
      (own.context ?? terms.context) && parameter(context, own.context, 'the option context'),
    sizes,
  };
}
