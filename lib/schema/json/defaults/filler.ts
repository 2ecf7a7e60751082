import { toIssues } from '../../../errors/issue';
import { MAX_LEVELS, TooDeep } from '../../../support/depth';
import { Scope, tryGenerating } from '../../../support/generation';
import { holdsFunction } from '../../../support/holds-function';
import { markHandled } from '../../../support/promises';
import { isReference } from '../../../support/values';
import type { Filler, Test } from '../../check';
import { definitionFailureAt } from '../graph/linker';
import { environmentOf, type Node } from '../graph/node';
import { reach } from '../graph/walks';
import { ownerOfDefault } from '../graph/presence';
import { judgeAlone } from '../interpret/verdict';
import { copyDeeply, isContainer } from './copy';
import { generateCopier, GIVEN } from './generated';
import { type Fill, type Make, unlessTooDeep } from './steps';
import { type Walker, walkerOf } from './walker';
import {
  directWays,
  holdersOfDefaults,
  holdsIndirectDefault,
  metAgain,
  sourceOfDefault,
} from './ways';

/** Why a value fails a schema, where that is known at once. */
function problemOf(node: Node, value: unknown): string | undefined {
  const verdict = judgeAlone(node, value);
  if (verdict?.kind === 'pending') markHandled(verdict.promise);
  const first = verdict?.kind === 'failed' && verdict.issues[0];
  // An `errorMessage` speaks to a caller, and its function runs for calls alone.
  const [issue] = first ? toIssues([{ ...first, ownWords: undefined }], false) : [];
  return issue && `${issue.property || 'it'} ${issue.message}`;
}

/** A made value that is too deep is the schema's fault, unless it began deep in the caller's. */
function ending(node: Node, make: Make): Make {
  return (level, copies) => {
    try {
      return make(level, copies);
    } catch (thrown) {
      if (!(thrown instanceof TooDeep) || level > MAX_LEVELS / 2) throw thrown;
      throw definitionFailureAt(node.location, 'has a default that holds itself without end');
    }
  };
}

/** The defaults of a graph. Each is worked out once, with the defaults inside it, and then copied. */
interface Defaults {
  readonly fillFor: Walker;
  /** What gives a node's default, unless it has none or that one is ignored. */
  readonly settled: (node: Node) => Make | undefined;
  /** The defaults that are handed on as they are, also from inside another default. */
  readonly kept: ReadonlySet<unknown>;
  /** The same without those behind `allOf` or in a branch, for a value that they would spoil. */
  readonly fallback: Defaults | undefined;
}

/**
 * @param repeated The nodes that may meet one object twice.
 * @param makers The nodes with a `makeDefault` below them.
 */
function defaultsOf(
  root: Node,
  holders: ReadonlySet<Node>,
  repeated: ReadonlySet<Node>,
  makers: ReadonlySet<Node>,
  isDirectOnly = false,
): Defaults {
  const fallback =
    !isDirectOnly && holdsIndirectDefault(holders)
      ? defaultsOf(root, holders, repeated, makers, true)
      : undefined;
  const kept = new Set<unknown>();
  const direct = new Set(reach(root, directWays));
  const makes = new Map<Node, Make | undefined>();
  const unsettled = new Set<Node>();
  const begun = new Set<Node>();
  const fillFor = walkerOf(root, holders, repeated, makeFor, isDirectOnly);
  let isReady = false;

  function settled(node: Node): Make | undefined {
    if (makes.has(node)) return makes.get(node);
    if (begun.has(node)) {
      const loops = directWays(node).some((way) => reach(way, directWays).includes(node));
      if (loops) refuse(node, 'holds itself without end');
      return undefined;
    }
    begun.add(node);
    const source = sourceOfDefault(node);
    return makes.set(node, source && workOut(node, source)).get(node);
  }

  function makeFor(node: Node): Make | undefined {
    if (isDirectOnly && !ownerOfDefault(node)) return undefined;
    if (!holders.has(node)) return settled(node);
    if (!sourceOfDefault(node)) return undefined;
    // The step that fills this default may be the one that is being planned.
    unsettled.add(node);
    return (level, copies) => settled(node)?.(level, copies);
  }

  function workOut(node: Node, { default: written, makeDefault }: Node): Make | undefined {
    const fill = fillFor(node);
    const filling =
      (make: () => unknown): Make =>
      (level, copies) =>
        fill ? fill(make(), level + 1, copies) : make();
    // The user's function runs for calls alone.
    if (makeDefault)
      return ending(
        node,
        filling(() => (isReady ? makeDefault() : undefined)),
      );
    if (holdsFunction(written)) {
      // Its parts are kept too, for where a deeper default makes a copy of the whole.
      for (const part of [written, ...(Object.values(written as object) as unknown[])])
        kept.add(part);
    }
    const whole = fill ? unlessTooDeep(fill, written) : written;
    if (fill && makers.has(node)) return filling(copierOf(written));
    const copy = copierOf(whole);
    const problem = problemOf(node, copy());
    if (!problem) return copy;
    const plainer = fallback?.settled(node);
    if (!plainer && !isDirectOnly) refuse(node, `fails its own schema: ${problem}`);
    return plainer;
  }

  function copierOf(value: unknown): () => unknown {
    if (!isContainer(value)) return () => value;
    const generated = tryGenerating(environmentOf(root), () => generateCopier(value, kept));
    return generated ?? (() => copyDeeply(value, kept));
  }

  function refuse(node: Node, problem: string): void {
    if (!direct.has(node) || !ownerOfDefault(node)) return;
    throw definitionFailureAt(node.location, `has a default that ${problem}`);
  }

  for (const node of holders) fillFor(node);
  for (const node of unsettled.add(root)) settled(node);
  isReady = true;
  return { fillFor, settled, kept, fallback };
}

/** Fills by `fallback` where only that leaves a value that passes. */
function unlessSpoilt(fill: Fill, fallback: Fill, passes: Test): Fill {
  return (value, level, copies) => {
    const whole = fill(value, level, copies);
    if (whole === value || passes(whole)) return whole;
    const plainer = fallback(value, level, copies);
    return passes(plainer) ? plainer : whole;
  };
}

/**
 * It throws a `DefinitionFailure` for a bad default.
 *
 * @param holders The nodes to fill below, which are none where defaults are not filled deeply.
 */
export function fillerOf(
  root: Node,
  holders: ReadonlySet<Node>,
  fillsMissing: boolean,
  shorthand: string | undefined,
  passes: Test,
): Filler {
  const repeated = metAgain(root, holders);
  const makers = holdersOfDefaults(root, (source) => source?.makeDefault);
  const { fillFor, settled, kept, fallback } = defaultsOf(root, holders, repeated, makers);
  const make = fillsMissing ? settled(root) : undefined;
  const fillAll = fillFor(root) ?? ((value) => value);
  // A user's function runs once, so a schema that holds one cannot be asked beforehand.
  const mayAsk = !root.traits.runsUserCode && !makers.has(root);
  const fillDirect = mayAsk ? fallback?.fillFor(root) : undefined;
  const fill = fillDirect ? unlessSpoilt(fillAll, fillDirect, passes) : fillAll;
  const shares = repeated.size > 0;
  const runsUserCode = makers.has(root) || sourceOfDefault(root)?.makeDefault !== undefined;

  function plain(value: unknown): unknown {
    if (value === undefined) return make && unlessTooDeep((_, level) => make(level - 1), value);
    const isShort = shorthand !== undefined && value !== null && !isReference(value);
    return unlessTooDeep(
      fill,
      isShort ? { [shorthand]: value } : value,
      shares ? new Map() : undefined,
    );
  }

  /** Without an indirect default or a `makeDefault`, every shorthand gets the same defaults. */
  function generate(): typeof plain {
    const scope = new Scope();
    const isFixed = !runsUserCode && !fallback;
    const expand = shorthand !== undefined && isFixed && generateCopier(plain(GIVEN), kept);
    const [slow, copies] = [`${scope.add(plain)}(value)`, shares ? 'new Map()' : 'undefined'];
    const mayBeTooDeep = root.traits.size > MAX_LEVELS;
    return scope.evaluate(`return function filler(value) {
if (value === undefined) return ${make && !runsUserCode ? `${scope.add(make)}(-1)` : slow};
if (typeof value === 'object') return ${mayBeTooDeep ? slow : `${scope.add(fill)}(value, 0, ${copies})`};
if (${shorthand === undefined} || typeof value === 'function') return value;
return ${expand ? `${scope.add(expand)}(value)` : slow};
};`) as typeof plain;
  }

  const filler = tryGenerating(environmentOf(root), generate) ?? plain;
  return Object.assign(filler, { fillsMissing: make !== undefined, runsUserCode });
}
