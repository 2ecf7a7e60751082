import type { Fault } from '../../../errors/issue';
import type { Test } from '../../check';
import { readProperty } from '../../properties';
import type { ValueType } from '../../value-types';
import { type Report, reporting } from '../assertions/assertion';
import { wordConstants } from '../assertions/constants';
import { hasSomeType, isObject, wordTypes } from '../assertions/types';
import type { Choice } from '../graph/node';
import { constantsOf, type Tag, tagsOf, typesOf } from '../graph/outline';
import { wordReasons } from './reasons';

interface Branch {
  readonly index: number;
  readonly types: readonly ValueType[] | undefined;
  readonly hasType: Test;
  readonly constants: readonly unknown[] | undefined;
  readonly tags: ReadonlyMap<string, Tag>;
}

/** The keys that tell branches apart, the most telling first. */
function tellingKeys(branches: readonly Branch[]): string[] {
  const tagsByKey = new Map<string, Tag[]>();
  for (const [key, tag] of branches.flatMap(({ tags }) => [...tags])) {
    tagsByKey.set(key, [...(tagsByKey.get(key) ?? []), tag]);
  }
  const isSingle = ({ constants }: Tag): boolean => constants.length === 1;
  const scored = [...tagsByKey].map(([key, tags]) => {
    const different = new Set(tags.map(({ constants }) => constants[0])).size;
    return { key, score: different + (tags.every(isSingle) ? 0.5 : 0) };
  });
  const telling = scored.filter(({ score }) => score > 1).sort((a, b) => b.score - a.score);
  return telling.map(({ key }) => key);
}

function allows(tag: Tag | undefined, member: unknown): boolean {
  return member === undefined ? !tag?.isRequired : (tag?.constants.includes(member) ?? true);
}

/** Finds the branches of an `anyOf` or `oneOf` that a value could be meant for. */
export class Chooser {
  readonly #keyword: string;
  readonly #branches: readonly Branch[];
  readonly #keys: readonly string[];

  constructor({ keyword, branches }: Choice) {
    this.#keyword = keyword;
    this.#branches = branches.map((node, index) => {
      const types = typesOf(node);
      const hasType = types ? hasSomeType(types) : () => true;
      return { index, types, hasType, constants: constantsOf(node), tags: tagsOf(node) };
    });
    this.#keys = tellingKeys(this.#branches);
  }

  /** The indexes of the branches that the value's type and tags leave. Any other would fail. */
  choose(value: unknown): number[] {
    return this.#narrow(value).left.map(({ index }) => index);
  }

  /** For a value that no branch passed, where no single one was meant. */
  readonly none: Report = (value, reasons) => {
    const { left, before, key } = this.#narrow(value);
    const fault = (expected: string, received?: string | false): Fault =>
      reporting(this.#keyword, expected, received)(value, []);
    if (left.length > 0)
      return fault(`must match one of its alternatives${wordReasons(reasons)}`, false);
    if (key !== undefined) {
      const constants = new Set(before.flatMap(({ tags }) => tags.get(key)?.constants ?? []));
      const reason = { ...fault(wordConstants([...constants])), path: [key] };
      return fault(`must match one of its alternatives${wordReasons([reason])}`, false);
    }
    if (before.every(({ constants }) => constants)) {
      const constants = new Set(before.flatMap((branch) => branch.constants));
      const received = before === this.#branches ? undefined : `another ${typeof value}`;
      return fault(wordConstants([...constants]), received);
    }
    return fault(wordTypes(before.flatMap(({ types }) => types ?? [])));
  };

  /** @returns What is left, and where that is nothing, the step that ruled out the last. */
  #narrow(value: unknown): { left: readonly Branch[]; before: readonly Branch[]; key?: string } {
    let before = this.#branches;
    let left = before.filter(({ hasType }) => hasType(value));
    if (left.length > 1 && value !== undefined) {
      before = left;
      left = before.filter(({ constants }) => constants?.includes(value) ?? true);
    }
    if (left.length < 2 || !isObject(value)) return { left, before };
    for (const key of this.#keys) {
      const member = readProperty(value, key);
      before = left;
      left = before.filter(({ tags }) => allows(tags.get(key), member));
      if (left.length < 2) return { left, before, key };
    }
    return { left, before };
  }
}
