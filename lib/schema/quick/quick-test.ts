import type { Test } from '../check';
import type { Environment } from '../environment';
import { mayGenerate } from '../generation';
import { valueTypes } from '../value-types';
import { anyOf } from './combinators';
import { draftOf, knownAssertions } from './dialect';
import { giveUp, type Keywords, NoQuickTest } from './site';
import { TestWriter } from './test-writer';
import { listedTypes } from './types';

/** A schema that is met again, by way of a name, is recursive and needs the depth limit. */
const beingWritten = new Set<Keywords>();

function testOfTypes(keywords: Keywords): Test {
  const asksForTypesAlone = knownAssertions(keywords, draftOf(keywords.$schema), true).every(
    (key) =>
      key === 'type' ||
      key === 'nullable' ||
      (typeof keywords.required === 'boolean' && key === 'required'),
  );
  if (!asksForTypesAlone) giveUp();
  const types = listedTypes(keywords) ?? ['any'];
  return anyOf(types.map((type) => valueTypes.get(type as string)?.test ?? giveUp()));
}

/**
 * A test that is true exactly where the full check of this JSON Schema passes, or `undefined` for a
 * schema that it cannot judge exactly.
 *
 * - The test judges a value that is not `undefined`. The caller rules on `undefined` at the top;
 *   inside the value, the test does.
 * - `snapshot` is the schema as the user wrote it, not rewritten, and already found well-formed.
 * - It follows defined names, so it is asked at the first call, and the caller keeps the answer.
 * - Neither it nor the test runs a user's check or loads Ajv. Where code may not be generated, only
 *   a schema that asks for nothing but types has a test.
 */
export function quickTestOf(snapshot: unknown, environment: Environment): Test | undefined {
  if (typeof snapshot === 'boolean') return () => snapshot;
  const keywords = snapshot as Keywords;
  if (beingWritten.has(keywords)) return undefined;
  beingWritten.add(keywords);
  try {
    return mayGenerate() ? new TestWriter(keywords, environment).toTest() : testOfTypes(keywords);
  } catch (thrown) {
    if (thrown instanceof NoQuickTest) return undefined;
    throw thrown;
  } finally {
    beingWritten.delete(keywords);
  }
}
