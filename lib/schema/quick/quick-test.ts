import type { Test } from '../check';
import type { Environment } from '../environment';
import { isPlainObject, valueTypes } from '../value-types';
import { anyOf } from './combinators';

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
  void environment;
  if (!isPlainObject(snapshot) || Reflect.ownKeys(snapshot).length !== 1) return undefined;
  const tests = [snapshot.type].flat().map((type) => valueTypes.get(type as string)?.test);
  return tests.length > 0 && tests.every((test) => test !== undefined) ? anyOf(tests) : undefined;
}
