import type { Contract } from '../../call/contract';
import { within } from '../../errors/definition-failure';
import { toIssues } from '../../errors/issue';
import type { Check, Json, Verdict } from '../../schema/check';
import { graphOfCheck } from '../../schema/json/graph-check';
import { namesUndefined } from '../../schema/json/graph/presence';
import { standardEnvironment, type Target } from '../../schema/standard-graph';
import type { Keywords } from '../json-schema/keywords';
import { Writer } from '../json-schema/writer';
import { type Result, standardSchema } from '../standard-schema';
import type { StandardSchema } from '../types';

function replacer(_key: string, value: unknown): unknown {
  if (value instanceof Set) return [...(value as Set<unknown>)];
  if (value instanceof Map) return Object.fromEntries(value) as unknown;
  return typeof value === 'bigint' ? String(value) : value;
}

/** A result as a client gets it. It throws for one that contains itself. */
export function resultAsJson(result: unknown): Json {
  // In a list, a value that JSON lacks becomes `null`.
  return (JSON.parse(JSON.stringify([result], replacer)) as [Json])[0];
}

function resultCheckOf({ signature: { terms } }: Contract): Check | undefined {
  // A promise is awaited, and `returns: Promise` says nothing of its value.
  if (terms.returns?.expectsPromise && !terms.yields) return undefined;
  return terms.yields ?? terms.returns ?? terms.asyncValidate[1];
}

function write(contract: Contract, check: Check, target: Target, isLenient: boolean): Keywords {
  const { environment, yields, returns } = contract.signature.terms;
  const graph = graphOfCheck(check, environment, 'output');
  const writer = new Writer([graph], { target, io: 'output', isLenient });
  const mayBeMissing = (yields ?? returns) ? namesUndefined(graph) : !check.isRequired();
  if (!yields && !mayBeMissing) return writer.finish(writer.writeTop(graph));
  const part = writer.writePart(graph);
  // JSON has only `null` for a value that is missing.
  const one = mayBeMissing ? { anyOf: [part, { type: 'null' }] } : part;
  return writer.finish(yields ? { type: 'array', items: one } : one);
}

/**
 * The schema of what a tool gives, if the signature has one. The wrapper has checked and transformed
 * the result, so this judges what a client will see: its JSON, by the JSON Schema that is written.
 */
export function outputSchemaOf(
  contract: Contract,
  label: string,
  isLenient: boolean,
): StandardSchema | undefined {
  const check = resultCheckOf(contract);
  if (!check || check.types?.length === 0) return undefined;
  const writeFor = (target: Target): Keywords =>
    within(['output'], () => write(contract, check, target, isLenient));
  const written = standardEnvironment(contract.settings).read(writeFor('draft-2020-12'));

  function validate(value: unknown): Result {
    const verdict = written.run(resultAsJson(value)) as Verdict;
    if (verdict?.kind !== 'failed') return { value };
    return { issues: toIssues(verdict.issues, contract.settings.showValues) };
  }

  return standardSchema(label, validate, writeFor);
}
