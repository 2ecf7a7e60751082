import { type Contract, contractOf } from '../call/contract';
import { errorFor } from '../call/error-for';
import { errorToRoute } from '../call/report';
import { defining, DefinitionFailure, within } from '../errors/definition-failure';
import { describeType } from '../errors/describe-value';
import type { Failure } from '../errors/failure';
import { type RawIssue, toIssues } from '../errors/issue';
import { oneLine, printable } from '../errors/text';
import { isClass } from '../schema/kind';
import type { Target } from '../schema/standard-graph';
import { innermost, wrappingOf } from '../signature/callable';
import { isCallable, isGeneratorFunction } from '../support/values';
import { readOptions } from './options';
import { type Result, standardSchema } from './standard-schema';
import { type Admission, admit, PRECONDITION } from './tool/admission';
import { layoutOf } from './tool/layout';
import { mcpError, mcpFailure, mcpResult } from './tool/mcp';
import { outputSchemaOf } from './tool/output';
import { run } from './tool/run';
import type { McpResult, Tool } from './types';

function describeOther(value: unknown): string {
  const wrapping = wrappingOf(value);
  if (!wrapping) return isCallable(value) ? 'a plain function' : describeType(value);
  if (wrapping.members) return 'a union; make a tool of each member';
  return wrapping.contract
    ? "another installed copy's wrapper; use that copy's toTool"
    : 'a member of a class with an invariant';
}

function contractFor(wrapper: unknown): Contract {
  const contract = contractOf(wrapper);
  if (!contract) {
    throw new DefinitionFailure(
      `argument 1 must be a wrapper from create(), received ${describeOther(wrapper)}`,
    );
  }
  const { name, terms } = contract.signature;
  if (name === '') throw new DefinitionFailure('the function has no name; give it the option name');
  const body = innermost(contract.body);
  if (terms.context ?? (isClass(body) && !isGeneratorFunction(body))) {
    throw new DefinitionFailure(
      `${printable(name)} needs new or a this, and a tool is a plain call`,
    );
  }
  return contract;
}

/** One failure for all that is wrong with an input. */
function badRequest(
  issues: readonly RawIssue[],
  input: unknown,
  showValues: boolean,
): Failure & { about: string } {
  const isCondition = issues[0]?.keyword === PRECONDITION;
  const each = toIssues(issues, showValues).map(({ property, message }) =>
    oneLine(`${property || (isCondition ? 'precondition failed' : 'the input')}: ${message}`),
  );
  const code = isCondition ? 'ERR_QUALIFY_PRECONDITION' : 'ERR_QUALIFY_ARGUMENT';
  const reason = isCondition ? issues[0]?.expected : undefined;
  return { code, about: each.join('; '), issues, reason, value: input };
}

function toolOf(contract: Contract, label: string, coerces: boolean, isLenient: boolean): Tool {
  const { signature, settings } = contract;
  const { name } = signature;
  const layout = within(['options'], () => layoutOf(contract, coerces ? 'text' : 'json'));
  const writeInput = (target: Target) => layout.write({ target, io: 'input', isLenient });
  // A server writes every tool's schema in one answer, so a late failure would hide them all.
  writeInput('draft-2020-12');
  const outputSchema = outputSchemaOf(contract, label, isLenient);

  function validate(input: unknown): Result | Promise<Result> {
    const conclude = (admission: Admission): Result =>
      'issues' in admission
        ? { issues: toIssues(admission.issues, settings.showValues) }
        : { value: input };
    const admission = admit(contract, layout, input);
    return admission instanceof Promise ? admission.then(conclude) : conclude(admission);
  }

  async function execute(input: unknown): Promise<unknown> {
    const admission = await admit(contract, layout, input);
    if ('values' in admission) return run(contract, admission.values);
    const failure = badRequest(admission.issues, input, settings.showValues);
    const origin = { contract, entry: execute, given: [input] };
    throw errorToRoute(origin, failure, errorFor(origin, failure));
  }

  async function mcpHandler(input: unknown): Promise<McpResult> {
    try {
      const admission = await admit(contract, layout, input);
      if ('values' in admission) {
        return mcpResult(await run(contract, admission.values), outputSchema !== undefined);
      }
      const { about } = badRequest(admission.issues, input, settings.showValues);
      return mcpError(`Invalid input for ${name}: ${about}`);
    } catch (thrown) {
      return mcpFailure(name, thrown);
    }
  }

  const inputSchema = standardSchema(label, validate, writeInput);
  const { description } = signature.terms;
  return { name, description, inputSchema, outputSchema, execute, mcpHandler };
}

export function toTool(wrapper: unknown, options: unknown = {}): Tool {
  const contract = defining('toTool()', toTool, () => contractFor(wrapper));
  const label = `toTool(${printable(contract.signature.name)})`;
  const read = readOptions(options, ['coerce', 'unrepresentable'], label, toTool);
  return defining(label, toTool, () => {
    within(['options'], () => contract.slots);
    return toolOf(contract, label, read.coerce === true, read.unrepresentable === 'any');
  });
}
