import { type Failure, unawaitableAt } from '../../errors/failure';
import { userMessage } from '../../errors/text';
import type { Condition } from '../../signature/conditions';
import { abandon, isThenable } from '../../support/promises';
import type { Call } from '../call';
import { afterwards, inOrder, type Progress } from '../progress';
import type { ReportedFailure } from '../report';

type Kind = 'precondition' | 'postcondition';

function failureOf(kind: Kind, message: string, cause?: unknown): Failure {
  return {
    code: kind === 'precondition' ? 'ERR_QUALIFY_PRECONDITION' : 'ERR_QUALIFY_POSTCONDITION',
    about: `${kind} failed: ${userMessage(message)}`,
    reason: message,
    cause,
  };
}

/**
 * A condition takes it for granted that the checks before it passed. Where `enforce: false` let a
 * bad value through and the condition trips over it, that is one more failure, not a new crash.
 */
function tripped(
  call: Call,
  kind: Kind,
  message: string,
  thrown: unknown,
): ReportedFailure | undefined {
  if (!call.hasFailed) throw thrown;
  return call.fail(failureOf(kind, message, thrown));
}

interface Question {
  readonly kind: Kind;
  readonly condition: Condition;
  /** What a message calls the function. */
  readonly subject: string;
  readonly input: unknown[];
  readonly conclude: (answer: unknown) => ReportedFailure | undefined;
}

/** Calls a function of the user's, unless the generated path has already done so. */
function ask(call: Call, { kind, condition, subject, input, conclude }: Question): Progress {
  const { message, holds } = condition;
  let answer: unknown;
  try {
    answer = call.answers?.length
      ? call.answers.shift()
      : Reflect.apply(holds, call.receiver, input);
  } catch (thrown) {
    return tripped(call, kind, message, thrown);
  }
  if (!isThenable(answer)) return conclude(answer);
  if (!call.awaits) {
    abandon(answer);
    return call.fail(unawaitableAt(subject));
  }
  const settled = Promise.resolve(answer).then(
    (late) => () => conclude(late),
    (thrown: unknown) => () => tripped(call, kind, message, thrown),
  );
  return afterwards(call, settled, (goOn) => goOn());
}

function checkCondition(call: Call, kind: Kind, condition: Condition, input: unknown[]): Progress {
  const value = kind === 'postcondition' ? input[0] : undefined;
  const conclude = (answer: unknown): ReportedFailure | undefined =>
    answer ? undefined : call.fail({ ...failureOf(kind, condition.message), value });
  return ask(call, { kind, condition, subject: `a ${kind}`, input, conclude });
}

function checkAll(
  call: Call,
  kind: Kind,
  all: readonly Condition[],
  input: () => unknown[],
): Progress {
  if (!call.checking || all.length === 0) return undefined;
  return inOrder(call, all.length, (_, index) => {
    const condition = all[index];
    return condition && checkCondition(call, kind, condition, input());
  });
}

export function checkPreconditions(call: Call): Progress {
  return checkAll(call, 'precondition', call.contract.signature.terms.pre, () => call.values);
}

/** A promise is awaited, or the body would race with what it reads. */
export function rememberOld(call: Call): Progress {
  const { old } = call.contract.signature.terms;
  if (!old || !call.checking) return undefined;
  return ask(call, {
    kind: 'postcondition',
    condition: { message: 'old() threw', holds: old },
    input: call.values,
    subject: 'old',
    conclude: (value) => void (call.old = { value }),
  });
}

export function checkPostconditions(call: Call, result: unknown): Progress {
  const { post, old } = call.contract.signature.terms;
  if (old && !call.old) return undefined;
  return checkAll(call, 'postcondition', post, () => [result, [...call.values], call.old?.value]);
}
