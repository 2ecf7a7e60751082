import type * as fc from 'fast-check';
import { DefinitionFailure, within } from '../../errors/definition-failure';
import type { Path } from '../../errors/path';
import type { Check } from '../../schema/check';
import type { Node } from '../../schema/json/graph/node';
import type { Terms } from '../../signature/terms';
import type { Draw, Made } from '../drawing/draw';
import { verdictNow } from '../values/goal';
import { type Source, sourceOf } from '../values/source';
import { rootOf } from '../values/standard';
import { makerOfArbitrary } from './own-arbitrary';
import { withShorthand } from './shorthand';

export interface Parameter {
  readonly source: Source;
  readonly isRequired: boolean;
  /** Whether another argument's value would do here too. */
  takes(value: unknown): boolean;
}

/** What a signature says of one parameter. */
export interface Description {
  readonly check: Check | undefined;
  /** Where `check` stands in the options. */
  readonly path: Path;
  /** What `args` says of it. */
  readonly listed?: readonly Node[];
  readonly isRequired?: boolean;
}

/** The user's own arbitrary for a parameter, or the place for one. */
export interface Offer {
  readonly name: string;
  readonly arbitrary: fc.Arbitrary<unknown> | undefined;
  /** It may be meant for another member of the union. */
  readonly isInUnion: boolean;
}

const TRIES_IN_A_UNION = 10;

function sourceOfSchema(
  terms: Terms,
  { check, path, listed = [] }: Description,
  name: string,
): Source {
  const cure = `give check() an arbitrary for it as ${name}`;
  if (!check) return within(['options', 'args'], () => sourceOf(listed, cure));
  return within(['options', ...path], () => {
    const root = rootOf(check, terms.environment, 'input');
    const source = sourceOf([root, ...listed], cure);
    return path[0] === 'context' ? source : withShorthand(source, check, root, terms.deepDefaults);
  });
}

export function parameterOf(
  terms: Terms,
  description: Description,
  { name, arbitrary, isInUnion }: Offer,
): Parameter {
  const { check, listed = [], isRequired = true } = description;
  const passes = (value: unknown): boolean => verdictNow(() => check?.run(value)) !== false;
  if (!arbitrary) {
    const takes = (value: unknown): boolean => listed.length === 0 && passes(value);
    return { source: sourceOfSchema(terms, description, name), isRequired, takes };
  }
  const make = makerOfArbitrary(arbitrary);
  const starved = `gets no value from ${name}, whose filter refuses nearly all`;
  let ofSchema: Source | undefined;
  function source(draw: Draw): Made {
    for (let tried = 0; tried < TRIES_IN_A_UNION; tried++) {
      const made = make(draw);
      if (!made) throw new DefinitionFailure(starved);
      if (!isInUnion || passes(made.value)) return made;
    }
    return (ofSchema ??= sourceOfSchema(terms, description, name))(draw);
  }
  return { source, isRequired, takes: () => false };
}
