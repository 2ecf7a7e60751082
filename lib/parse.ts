import { errorFor } from './call/error-for';
import { errorToRoute } from './call/report';
import { contractNamed, failureIn } from './contracts/lone-check';
import type { Engine } from './engine';
import { defining, toDefinitionError, under, within } from './errors/definition-failure';
import type { Failure, Place } from './errors/failure';
import type { Entry } from './errors/stack';
import type { Check, Test } from './schema/check';
import type { Answer } from './schema/kinds/verdicts';
import { judgeValue, Parser } from './schema/parser';
import type { Reader } from './schema/reader';
import { flag, readRecord } from './signature/option-forms';

const THE_VALUE: Place = { code: 'ERR_QUALIFY_VALUE', subject: 'the value' };

/**
 * What was made of the last schema. One with a user's check is not kept, since that may hold much
 * else, and the reader itself remembers the last type name.
 */
interface Remembered<Made> {
  readonly schema: unknown;
  readonly meanings: object;
  readonly made: Made;
}

interface Parsing {
  readonly parser: Parser;
  readonly test: Test | undefined;
}

function isFor<Made>(
  last: Remembered<Made> | undefined,
  schema: unknown,
  { meanings }: Reader,
): last is Remembered<Made> {
  return last !== undefined && last.schema === schema && last.meanings === meanings;
}

/** `is` and `parse` of one engine. Both check whatever `enforce` and `disabled` say. */
export function parsers(engine: Engine): {
  is: (value: unknown, schema: unknown) => boolean;
  parse: (value: unknown, schema: unknown, options?: unknown) => unknown;
} {
  const known = new WeakMap<Check, Parsing>();

  // Finding a schema's check costs as much as a small test, and these two often run in a loop.
  let lastTest: Remembered<Test> | undefined;
  let lastParsing: Remembered<Parsing> | undefined;

  function parsingOf(schema: unknown): Parsing {
    const { environment } = engine;
    if (isFor(lastParsing, schema, environment)) return lastParsing.made;
    const check = environment.read(schema);
    let made = known.get(check);
    if (!made) {
      made = { parser: new Parser(check, environment), test: check.quickTest() };
      known.set(check, made);
    }
    if (made.test && typeof schema !== 'string')
      lastParsing = { schema, meanings: environment.meanings, made };
    return made;
  }

  function errorOf(answer: Answer, value: unknown, label: string, entry: Entry): unknown {
    const failure = failureIn(answer, THE_VALUE, value) as Failure;
    const origin = { contract: contractNamed(label, engine.settings), entry };
    return errorToRoute(origin, failure, errorFor(origin, failure));
  }

  function is(value: unknown, schema: unknown): boolean {
    return value !== undefined && isFor(lastTest, schema, engine.environment)
      ? lastTest.made(value)
      : isByReading(value, schema);
  }

  function isByReading(value: unknown, schema: unknown): boolean {
    let answer: Answer;
    try {
      const { environment } = engine;
      const check = environment.read(schema);
      const test = value === undefined ? undefined : check.quickTest();
      if (test && typeof schema !== 'string')
        lastTest = { schema, meanings: environment.meanings, made: test };
      if (test) return test(value);
      answer = judgeValue(check, value);
    } catch (thrown) {
      throw toDefinitionError(under(['schema'], thrown), 'is()', is);
    }
    if (answer?.kind === 'pending') throw errorOf(answer, value, 'is()', is);
    return answer?.kind !== 'failed';
  }

  function coercesUnder(options: unknown): boolean {
    const read = () => within(['options'], () => readRecord(options, { coerce: flag }, 'option'));
    return defining('parse()', parse, read).coerce === true;
  }

  function parse(value: unknown, schema: unknown, options?: unknown): unknown {
    const coerces = options !== undefined && coercesUnder(options);
    let completed: unknown;
    let answer: Answer;
    try {
      const { parser, test } = parsingOf(schema);
      completed = parser.complete(value, coerces);
      if (completed !== undefined && test?.(completed)) return completed;
      answer = judgeValue(parser.check, completed);
    } catch (thrown) {
      throw toDefinitionError(under(['schema'], thrown), 'parse()', parse);
    }
    if (answer === undefined) return completed;
    if (answer.kind === 'output') return answer.value;
    throw errorOf(answer, value, 'parse()', parse);
  }

  return { is, parse };
}
