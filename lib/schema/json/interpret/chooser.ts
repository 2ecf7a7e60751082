import type { RawIssue } from '../../../errors/issue';
import { printable } from '../../../errors/text';
import { readProperty } from '../../../support/properties';
import { isObject } from '../../../support/values';
import { namesakeAmong } from '../../value-types';
import type { Choice, Node } from '../graph/node';
import { typesOf } from '../graph/outline';
import { another, issueOf } from '../keywords/assertion';
import { wordConstants } from '../keywords/constants';
import { paramsOfTypes, wordTypes } from '../keywords/types';
import type { RisingIssue } from './outcome';
import { type Branch, branchOf, type Question, questionsFor } from './questions';
import { wordReasons } from './reasons';

/** Finds the branches of a choice that a value could be meant for. */
export interface Chooser {
  /** Any branch that it leaves out would fail. */
  choose(value: unknown): readonly Node[];
  /** The issue of a value that no branch passed, where no single one was meant. */
  noneFits(value: unknown, reasons: readonly RawIssue[]): RisingIssue;
}

/** The branches that are left after some answers. What follows from each answer is worked out once. */
interface Shortlist {
  readonly left: readonly Branch[];
  readonly nodes: readonly Node[];
  /** The branches that were left until the last question, which was about `key` if any. */
  readonly before: readonly Branch[];
  readonly key: string | undefined;
  /** By the answer to the next question. */
  readonly next: Map<unknown, Shortlist>;
}

function shortlistOf(left: readonly Branch[], before = left, key?: string): Shortlist {
  return { left, nodes: left.map(({ node }) => node), before, key, next: new Map() };
}

function shorten({ left, next }: Shortlist, { key, allows }: Question, answer: unknown): Shortlist {
  const shorter = shortlistOf(
    left.filter((branch) => allows(branch, answer)),
    left,
    key,
  );
  next.set(answer, shorter);
  return shorter;
}

const MATCH_ONE = 'must match one of its alternatives';

/** Chooses by the value's type, and then by constants and tags. */
function byOutline({ keyword, branches }: Choice): Chooser {
  const all = shortlistOf(branches.map(branchOf));
  const questions = questionsFor(all.left);

  function narrow(value: unknown): Shortlist {
    let list = all;
    for (const question of questions) {
      if (list.left.length < 2) break;
      const answer = question.ask(value);
      list = list.next.get(answer) ?? shorten(list, question, answer);
    }
    return list;
  }

  function noneFits(value: unknown, reasons: readonly RawIssue[]): RisingIssue {
    const { left, before, key } = narrow(value);
    if (left.length > 0) return { ...issueOf(keyword, MATCH_ONE, value, false), reasons };
    if (key !== undefined) {
      const constants = new Set(before.flatMap(({ tags }) => tags.get(key)?.constants));
      const reason = { path: [key], expected: wordConstants([...constants]) };
      return issueOf(keyword, `${MATCH_ONE}${wordReasons([reason])}`, value, false);
    }
    if (before.every(({ constants }) => constants)) {
      const constants = new Set(before.flatMap((branch) => branch.constants));
      const received = before === all.left ? undefined : another(value);
      return issueOf(keyword, wordConstants([...constants]), value, received);
    }
    const types = [...new Set(before.flatMap((branch) => branch.types ?? []))];
    const issue = issueOf(keyword, wordTypes(types), value, namesakeAmong(types, value));
    if (keyword !== 'type') return issue;
    return { ...issue, params: paramsOfTypes(types.map(({ name }) => name)) };
  }

  return { choose: (value) => narrow(value).nodes, noneFits };
}

function byTypeName(branches: readonly Node[], typeName: NonNullable<Choice['typeName']>): Chooser {
  // A class is named as an object, though its instances may be arrays or functions.
  const allowed = branches.map((branch, index) =>
    typeName.types[index]?.concat(typesOf(branch)?.filter((type) => type.class) ?? []),
  );
  const several = `must match the type ${printable(typeName.text)}`;
  return {
    choose: (value) =>
      branches.filter((_, index) => allowed[index]?.some(({ test }) => test(value)) ?? true),
    noneFits: (value, { length }) =>
      length > 0 ? issueOf('anyOf', several, value) : typeName.wrongType(value),
  };
}

export function chooserOf(choice: Choice): Chooser {
  if (choice.typeName) return byTypeName(choice.branches, choice.typeName);
  const outline = byOutline(choice);
  if (!choice.discriminator) return outline;
  const { key, byTag, fallback } = choice.discriminator;
  return {
    ...outline,
    choose(value) {
      const index = byTag.get(isObject(value) ? readProperty(value, key) : undefined) ?? fallback;
      const named = choice.branches[index];
      return named ? [named] : outline.choose(value);
    },
  };
}
