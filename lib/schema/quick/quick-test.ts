import { mayGenerate } from '../../support/generation';
import type { Test } from '../check';
import type { Node } from '../json/graph/node';
import { NoQuickTest } from './site';
import { TestWriter } from './test-writer';

/**
 * A generated test that is true exactly where the full check of this schema passes. There is none
 * for a schema that is recursive, very large, or has a rare keyword or a user's check, nor where
 * code may not be generated.
 *
 * The test judges a value that is not `undefined`: the caller rules on that at the top. It runs no
 * user's check and needs no Ajv.
 */
export function quickTestOf(root: Node): Test | undefined {
  try {
    return mayGenerate() ? new TestWriter().testOf(root) : undefined;
  } catch (thrown) {
    if (thrown instanceof NoQuickTest) return undefined;
    throw thrown;
  }
}
