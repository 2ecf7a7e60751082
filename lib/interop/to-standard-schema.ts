import { defining, within } from '../errors/definition-failure';
import { toIssues } from '../errors/issue';
import { engine as rootEngine } from '../root';
import type { Verdict } from '../schema/check';
import { graphOfCheck } from '../schema/json/graph-check';
import { judgeValue, Parser } from '../schema/parser';
import { writeJsonSchema } from './json-schema/writer';
import { readOptions } from './options';
import { type Result, standardSchema } from './standard-schema';
import type { StandardSchema } from './types';

const LABEL = 'toStandardSchema()';

/** It follows no reference and writes no JSON Schema before a framework asks. */
export function toStandardSchema(schema: unknown, options: unknown = {}): StandardSchema {
  const names = ['coerce', 'unrepresentable', 'instance'] as const;
  const read = readOptions(options, names, LABEL, toStandardSchema);
  const { coerce = false, instance: engine = rootEngine } = read;
  const { environment, settings } = engine;
  const check = engine.read(schema, LABEL, toStandardSchema);
  const isLenient = read.unrepresentable === 'any';
  let parser: Parser | undefined;

  function validate(given: unknown): Result | Promise<Result> {
    parser ??= defining(LABEL, validate, () =>
      within(['schema'], () => new Parser(check, environment)),
    );
    const value = parser.complete(given, coerce);
    function conclude(verdict: Verdict): Result {
      if (verdict?.kind !== 'failed') return { value: verdict ? verdict.value : value };
      return { issues: toIssues(verdict.issues, settings.showValues) };
    }
    const answer = judgeValue(check, value);
    return answer?.kind === 'pending' ? answer.promise.then(conclude) : conclude(answer);
  }

  return standardSchema(LABEL, validate, (target, io) =>
    within(['schema'], () =>
      writeJsonSchema(graphOfCheck(check, environment, io), { target, io, isLenient }),
    ),
  );
}
