import type { Check } from '../../schema/check';
import type { Node } from '../../schema/json/graph/node';
import { reach } from '../../schema/json/graph/walks';
import { partsOfTheWhole } from '../../schema/json/graph/or-null';
import { shorthandOf } from '../../schema/json/graph/shorthand';
import { isReference } from '../../support/values';
import type { Made, Maker } from '../drawing/draw';
import { choice, shrinkingWithin } from '../drawing/makers';
import { verdictNow } from '../values/goal';
import { Solver } from '../values/solver';
import type { Source } from '../values/source';

/** Adds the primitives that stand for an object, where an argument's schema has `shorthand`. */
export function withShorthand(
  source: Source,
  check: Check,
  root: Node,
  deepDefaults: boolean,
): Source {
  const key = shorthandOf(root);
  const fill = key === undefined ? undefined : check.filler(deepDefaults);
  if (key === undefined || !fill) return source;
  const nodes = reach(root, partsOfTheWhole);
  const make = new Solver().makerFor(nodes.flatMap(({ properties }) => properties.get(key) ?? []));
  const standsForOne = (value: unknown): boolean =>
    value !== null && !isReference(value) && verdictNow(() => check.run(fill(value))) !== false;
  const short: Maker = (draw) => {
    const made = make(draw);
    return made && standsForOne(made.value) ? shrinkingWithin(made, standsForOne) : undefined;
  };
  const either = choice([source, short], { areBranches: true });
  return (draw): Made => either(draw) ?? source(draw);
}
