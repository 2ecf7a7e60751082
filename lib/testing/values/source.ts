import { DefinitionFailure } from '../../errors/definition-failure';
import type { Check } from '../../schema/check';
import type { Environment } from '../../schema/environment';
import type { Node } from '../../schema/json/graph/node';
import { namesUndefined } from '../../schema/json/graph/presence';
import { MadeArbitrary } from '../drawing/bridge';
import { copy } from '../drawing/copy';
import { Draw, type Made, type Maker } from '../drawing/draw';
import { choice, just, shrinkingWithin } from '../drawing/makers';
import { passes, verdictNow } from './goal';
import { Solver } from './solver';
import { rootOf } from './standard';
import { witnessOf } from './witness';

/** A maker that never gives up. */
export type Source = (draw: Draw) => Made;

const TRIES = 5;

/**
 * Whole values that pass all the nodes, or else a `DefinitionFailure` that ends in `cure`.
 *
 * @param isSure The last word on each value. An argument needs none, since its wrapper has it.
 */
export function sourceOf(
  nodes: readonly Node[],
  cure: string,
  isSure?: (value: unknown) => boolean,
): Source {
  const accepts = isSure ?? ((value) => nodes.every((node) => passes(node, value)));
  const solved = new Solver().makerFor(nodes);
  const judged: Maker = (draw) => {
    const made = solved(draw);
    return made && accepts(made.value) ? made : undefined;
  };
  const witness = witnessOf(nodes, judged, cure);
  const make = isSure ? judged : solved;
  return (draw) => {
    let made = make(draw);
    for (let tried = 0; !made && tried < TRIES; tried++) made = make(new Draw(draw.random));
    return shrinkingWithin(made ?? witness, accepts);
  };
}

const CURE = 'describe its values by keywords, or use an arbitrary of your own';

export function arbitraryOf(check: Check, environment: Environment): MadeArbitrary<unknown> {
  const root = rootOf(check, environment);
  let hasWaited = false;
  function isSure(value: unknown): boolean {
    const verdict = verdictNow(() => check.run(value));
    hasWaited ||= verdict === undefined;
    return verdict === true;
  }
  function given(): Source {
    try {
      return sourceOf([root], CURE, isSure);
    } catch (thrown) {
      if (!hasWaited) throw thrown;
      throw new DefinitionFailure(
        'has an asynchronous check, for which an arbitrary cannot wait; leave it out',
      );
    }
  }
  const make =
    namesUndefined(root) && isSure(undefined)
      ? choice([() => just(undefined), given()], { weights: [1, 5], areBranches: true })
      : given();
  return new MadeArbitrary((random) => make(new Draw(random)) as Made, copy);
}
