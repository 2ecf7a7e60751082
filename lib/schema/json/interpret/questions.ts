import { valueIn } from '../../../support/collections';
import { readProperty } from '../../../support/properties';
import { isObject } from '../../../support/values';
import type { ValueType } from '../../value-types';
import type { Node } from '../graph/node';
import { constantsOf, type Tag, tagsOf, typesOf } from '../graph/outline';

export interface Branch {
  readonly node: Node;
  readonly types: readonly ValueType[] | undefined;
  readonly constants: readonly unknown[] | undefined;
  readonly tags: ReadonlyMap<string, Tag>;
}

/** Something to ask of a value, whose answer can rule branches out. */
export interface Question {
  /** The tag that it reads, if it reads one. */
  readonly key?: string;
  /** One of a fixed set of answers, so that what follows from each can be kept. */
  readonly ask: (value: unknown) => unknown;
  readonly allows: (branch: Branch, answer: unknown) => boolean;
}

/** The answers that no schema can have as a constant. */
const NONE_OF_THEM = Symbol();
const DOES_NOT_APPLY = Symbol();

export function branchOf(node: Node): Branch {
  return { node, types: typesOf(node), constants: constantsOf(node), tags: tagsOf(node) };
}

function aboutType(branches: readonly Branch[]): Question {
  // The answer has a bit for each type. A type past the last bit rules nothing out.
  const asked = [...new Set(branches.flatMap(({ types }) => types ?? []))].slice(0, 30);
  const has = (type: ValueType, bits: number): boolean =>
    !asked.includes(type) || (bits & (1 << asked.indexOf(type))) !== 0;
  return {
    ask(value) {
      let bits = 0;
      for (let bit = 0; bit < asked.length; bit++) {
        if ((asked[bit] as ValueType).test(value)) bits |= 1 << bit;
      }
      return bits;
    },
    allows: ({ types }, bits) => types?.some((type) => has(type, bits as number)) ?? true,
  };
}

/** One answer for all the values that no branch names. */
function answerAmong(known: ReadonlySet<unknown>, value: unknown): unknown {
  return value === undefined || known.has(value) ? value : NONE_OF_THEM;
}

function aboutConstant(branches: readonly Branch[]): Question[] {
  const known = new Set(branches.flatMap(({ constants }) => constants ?? []));
  const question: Question = {
    ask: (value) => answerAmong(known, value),
    allows: ({ constants }, answer) =>
      answer === undefined || (constants?.includes(answer) ?? true),
  };
  return known.size > 0 ? [question] : [];
}

function aboutTag(key: string, tags: readonly Tag[]): Question {
  const known = new Set(tags.flatMap(({ constants }) => constants));
  return {
    key,
    ask: (value) =>
      isObject(value) ? answerAmong(known, readProperty(value, key)) : DOES_NOT_APPLY,
    allows(branch, answer) {
      const tag = branch.tags.get(key);
      if (!tag || answer === DOES_NOT_APPLY) return true;
      return answer === undefined ? !tag.isRequired : tag.constants.includes(answer);
    },
  };
}

/** The keys that tell branches apart, the most telling first. */
function aboutTags(branches: readonly Branch[]): Question[] {
  const tagsByKey = new Map<string, Tag[]>();
  for (const [key, tag] of branches.flatMap(({ tags }) => [...tags])) {
    valueIn(tagsByKey, key, () => []).push(tag);
  }
  const scoreOf = (tags: readonly Tag[]): number =>
    new Set(tags.map(({ constants }) => constants[0])).size +
    (tags.every(({ constants }) => constants.length === 1) ? 0.5 : 0);
  return [...tagsByKey]
    .filter(([, tags]) => scoreOf(tags) > 1)
    .sort(([, one], [, other]) => scoreOf(other) - scoreOf(one))
    .map(([key, tags]) => aboutTag(key, tags));
}

export function questionsFor(branches: readonly Branch[]): Question[] {
  return [aboutType(branches), ...aboutConstant(branches), ...aboutTags(branches)];
}
