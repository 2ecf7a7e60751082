import type { Test } from '../check';

export type TextTest = (text: string) => boolean;

/** A value that is no string passes. */
export function forText(test: TextTest): Test {
  return (value) => typeof value !== 'string' || test(value);
}

export function matching(pattern: RegExp): TextTest {
  return (text) => pattern.test(text);
}
