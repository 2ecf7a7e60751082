import { valueIn } from '../../../support/collections';
import type { Answer } from '../../kinds/verdicts';
import type { Node } from '../graph/node';
import { repeatedChecks } from '../graph/repeated-checks';
import type { UserCheck } from '../keywords/assertion';
import type { Visit } from './visit';

/**
 * What the user's checks said to a fast judge before it gave up on a value. A fast judge asks in
 * the interpreter's order and stops at the first answer that is no pass, so this is all there is.
 */
export interface EarlierAnswers {
  passes: number;
  last: Answer;
}

export type Asker = (check: UserCheck, visit: Visit) => Answer;

interface Kept {
  readonly identity: unknown;
  readonly value: unknown;
  readonly answer: Answer;
}

/** Asks the user's checks for one walk, each of them once for each place in the value. */
export function askerOf(root: Node, earlier: EarlierAnswers | undefined): Asker {
  const repeated = repeatedChecks(root);
  // By holder and key. A key and its value share a place, so an answer says which it was about.
  let kept: Map<unknown, Map<unknown, Kept[]>> | undefined;

  return ({ identity, run }, { value, parent, key }) => {
    if (earlier) {
      const turn = earlier.passes--;
      if (turn > 0) return undefined;
      if (turn === 0 && earlier.last) return earlier.last;
    }
    if (!repeated.has(identity)) return run(value);
    kept ??= new Map();
    const ofHolder = valueIn(kept, parent?.value, () => new Map<unknown, Kept[]>());
    const ofPlace = valueIn(ofHolder, key, () => []);
    const known = ofPlace.find((one) => one.identity === identity && Object.is(one.value, value));
    if (known) return known.answer;
    const answer = run(value);
    ofPlace.push({ identity, value, answer });
    return answer;
  };
}
