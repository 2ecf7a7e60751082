import { MAX_ISSUES } from '../../errors/failure';
import type { RawIssue } from '../../errors/issue';
import { oneLine } from '../../errors/text';
import { keysOfPointer } from '../../support/json-pointer';

interface AjvError {
  keyword: string;
  instancePath: string;
  message?: unknown;
  params?: Partial<Record<string, unknown>>;
}

function isAjvError(error: unknown): error is AjvError {
  const { keyword, instancePath } = Object(error) as Partial<AjvError>;
  return typeof keyword === 'string' && typeof instancePath === 'string';
}

/** Follows a JSON Pointer. Only the value can tell an index from a key that looks like one. */
function follow(pointer: string, root: unknown): { path: PropertyKey[]; value: unknown } {
  const path: PropertyKey[] = [];
  let value = root;
  for (const key of keysOfPointer(pointer)) {
    path.push(Array.isArray(value) && /^\d+$/.test(key) ? Number(key) : key);
    value = (Object(value) as Record<string, unknown>)[key];
  }
  return { path, value };
}

function toRawIssue({ keyword, instancePath, message, params }: AjvError, root: unknown): RawIssue {
  const { path, value } = follow(instancePath, root);
  const missing = params?.missingProperty;
  const key = missing ?? params?.additionalProperty ?? params?.unevaluatedProperty;
  if (typeof key === 'string') {
    const expected = key === missing ? 'is required' : 'is not allowed';
    return { path: [...path, key], keyword, expected, value: undefined, received: false, params };
  }
  const expected = oneLine(typeof message === 'string' ? message : `must satisfy ${keyword}`);
  const received = keyword === 'type' ? undefined : false;
  return { path, keyword, expected, value, received, params };
}

/** The issues in the `errors` of an Ajv validator or its rejection; none for anything else. */
export function issuesFromAjv(holder: unknown, value: unknown): RawIssue[] {
  const { errors } = Object(holder) as { errors?: unknown };
  if (!Array.isArray(errors)) return [];
  return errors
    .slice(0, MAX_ISSUES)
    .filter(isAjvError)
    .map((error) => toRawIssue(error, value));
}
