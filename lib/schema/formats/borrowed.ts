import type { fullFormats } from 'ajv-formats/dist/formats';
import type { Test } from '../check';

export type TextTest = (text: string) => boolean;

/** A value that is no string passes. */
export function forText(test: TextTest): Test {
  return (value) => typeof value !== 'string' || test(value);
}

export function matching(pattern: RegExp): TextTest {
  return (text) => pattern.test(text);
}

type Definition = true | RegExp | TextTest | { type?: string; validate: Test };

function toTest(definition: Definition): Test {
  if (definition === true) return () => true;
  if (definition instanceof RegExp) return forText(matching(definition));
  if (typeof definition === 'function') return forText(definition);
  const { type = 'string', validate } = definition;
  return (value) => typeof value !== type || validate(value);
}

/** The formats of ajv-formats. The file that holds them loads nothing of Ajv. */
export function borrowedFormats(): Map<string, Test> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded when first needed
  const loaded = require('ajv-formats/dist/formats') as { fullFormats: typeof fullFormats };
  const definitions = Object.entries(loaded.fullFormats) as [string, Definition][];
  return new Map(definitions.map(([name, definition]) => [name, toTest(definition)]));
}
