import { abandon, isThenable } from '../../../support/promises';
import { conjunctsOf, type ErrorMessage, type Node, remembering } from '../graph/node';
import { reach } from '../graph/walks';
import { IS_GIVEN } from '../keywords/assertion';
import { changeEach, type Outcome, type RisingIssue } from './outcome';

/** Runs an `errorMessage` function at the first need, and once. An answer that is no text is ignored. */
function wordsOf(errorMessage: ErrorMessage, value: unknown): () => string | undefined {
  let isAsked = false;
  let text: unknown = errorMessage;
  return () => {
    if (!isAsked && typeof errorMessage !== 'string') {
      text = errorMessage(value);
      isAsked = true;
      if (isThenable(text)) abandon(text);
    }
    return typeof text === 'string' ? text : undefined;
  };
}

/** Applies an `errorMessage` to each issue that has none, since the nearest one wins. */
export function reworded(
  errorMessage: ErrorMessage | undefined,
  value: unknown,
  outcome: Outcome,
): Outcome {
  if (errorMessage === undefined || !outcome) return outcome;
  const words = { errorMessage, ownWords: wordsOf(errorMessage, value) };
  return changeEach(outcome, (issue) => (issue.ownWords ? issue : { ...issue, ...words }));
}

/** The `errorMessage` for an `undefined` in a node's place: its own, or one behind a name or `allOf`. */
export const messageForUndefined = remembering(
  (node) => reach(node, conjunctsOf).find((one) => one.errorMessage !== undefined)?.errorMessage,
);

/** The issue of a whole value, or of an item of `args`, that is left out. */
export function missingIssue(node: Node): RisingIssue {
  const issues = reworded(messageForUndefined(node), undefined, [IS_GIVEN.issue(undefined)]);
  return (issues as [RisingIssue])[0];
}

const holdersOfProperties = remembering((node) => reach(node, conjunctsOf));

/**
 * The `errorMessage` for a property that is missing or `undefined`, from the first of these objects'
 * schemas that describes the property. One schema may require it, and another describe it.
 */
export function messageForProperty(key: string, ...objects: Node[]): ErrorMessage | undefined {
  for (const { properties } of objects.flatMap(holdersOfProperties)) {
    const property = properties.get(key);
    const message = property && messageForUndefined(property);
    if (message !== undefined) return message;
  }
  return undefined;
}
