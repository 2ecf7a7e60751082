import { isPrimitive } from '../../support/values';
import { formatTest } from '../formats/formats';
import { hasAtLeastCodePoints } from '../runtime/code-points';
import { isMultipleOf } from '../runtime/multiple-of';
import { compilePattern } from '../runtime/pattern';
import { all, type Code, conditions, either, NOTHING } from './code';
import { giveUp, type Site } from './site';
import { forFamily } from './types';

const MAX_COMPARED_IN_TURN = 8;

/** An expression that is true where `variable` is one of these primitives. */
export function isAmong(primitives: readonly unknown[], { variable, writer }: Site): string {
  if (primitives.length > MAX_COMPARED_IN_TURN || primitives.includes(NaN)) {
    return `${writer.add(new Set(primitives))}.has(${variable})`;
  }
  return either(primitives.map((one) => `${variable} === ${writer.add(one)}`));
}

export function writeConstants(site: Site): Code {
  const { keywords } = site;
  const lists = [keywords.enum, keywords.const === undefined ? undefined : [keywords.const]];
  const given = lists.filter((list) => list !== undefined) as unknown[][];
  // Comparing objects can meet the depth limit, which is no plain "false".
  if (!given.flat().every(isPrimitive)) giveUp();
  return conditions(...given.map((list) => isAmong([...list], site)));
}

export function writeNumeric(site: Site): Code {
  const { keywords, variable, writer } = site;
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = keywords;
  const bound = (operator: string, limit: unknown): Code =>
    limit === undefined || typeof limit === 'boolean'
      ? NOTHING
      : conditions(`${variable} ${operator} ${writer.add(limit)}`);
  const code = all([
    bound(exclusiveMinimum === true ? '>' : '>=', minimum),
    bound(exclusiveMaximum === true ? '<' : '<=', maximum),
    bound('>', exclusiveMinimum),
    bound('<', exclusiveMaximum),
    multipleOf === undefined
      ? NOTHING
      : conditions(`${writer.add(isMultipleOf)}(${variable}, ${writer.add(multipleOf)})`),
  ]);
  return forFamily('numeric', site, code);
}

export function writeString(site: Site): Code {
  const { keywords, variable, writer } = site;
  const { minLength, maxLength, pattern } = keywords as Record<string, number | undefined>;
  const hasAtLeast = (count: number): string =>
    `${writer.add(hasAtLeastCodePoints)}(${variable}, ${writer.add(count)})`;
  const tests: string[] = [];
  // A code point is one unit or two, so `length` alone decides for most strings.
  if (minLength === 1) tests.push(`${variable}.length > 0`);
  else if (minLength) {
    tests.push(`(${variable}.length >= ${writer.add(2 * minLength)} || ${hasAtLeast(minLength)})`);
  }
  if (maxLength !== undefined) {
    tests.push(`(${variable}.length <= ${writer.add(maxLength)} || !${hasAtLeast(maxLength + 1)})`);
  }
  if (pattern !== undefined) {
    tests.push(`${writer.add(compilePattern(keywords.pattern as string))}.test(${variable})`);
  }
  return forFamily('string', site, conditions(...tests));
}

export function writeFormat({ node, keywords, draft, variable, writer }: Site): Code {
  if (typeof keywords.format !== 'string') return NOTHING;
  const test = formatTest(
    keywords.format,
    node.location.resource.document.environment,
    draft === 3,
  );
  return test ? conditions(`${writer.add(test)}(${variable})`) : NOTHING;
}
