import type { Call } from './call';
import type { ReportedFailure } from './report';

/** How a step ended: nothing to go on, a stop, or a promise of either. */
export type Progress = ReportedFailure | undefined | Promise<ReportedFailure | undefined>;

export type Step = (call: Call) => Progress;

/** Goes on with a call once `promise` is settled. */
export function afterwards<Value, Next>(
  call: Pick<Call, 'resumedAt'>,
  promise: Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
  onRejected?: (reason: unknown) => Next | Promise<Next>,
): Promise<Next> {
  const resuming = <Input>(handler: (input: Input) => Next | Promise<Next>) =>
    function resume(input: Input): Next | Promise<Next> {
      call.resumedAt = resume;
      return handler(input);
    };
  return promise.then(resuming(next), onRejected && resuming(onRejected));
}

type NumberedStep = (call: Call, index: number) => Progress;

// Apart from the loop below, where a closure would cost an allocation at every turn.
function goOnLater(
  call: Call,
  waiting: Promise<ReportedFailure | undefined>,
  count: number,
  step: NumberedStep,
  next: number,
): Progress {
  return afterwards(call, waiting, (reported) => reported ?? inOrder(call, count, step, next));
}

/** Takes `count` steps in order until one stops. It stays synchronous until one is not. */
export function inOrder(call: Call, count: number, step: NumberedStep, from = 0): Progress {
  for (let index = from; index < count; index++) {
    const progress = step(call, index);
    if (progress === undefined) continue;
    return progress instanceof Promise
      ? goOnLater(call, progress, count, step, index + 1)
      : progress;
  }
  return undefined;
}

export function allOf(steps: readonly Step[]): Step {
  const take: NumberedStep = (call, index) => steps[index]?.(call);
  return (call) => inOrder(call, steps.length, take);
}

/** Takes a step, and turns whatever it throws or rejects with into a stop. */
export function attempt(call: Call, step: Step): Progress {
  if (call.thrown) return call.reportThrown(call.thrown.error);
  try {
    const progress = step(call);
    if (!(progress instanceof Promise)) return progress;
    return progress.catch((thrown: unknown) => call.reportThrown(thrown));
  } catch (thrown) {
    return call.reportThrown(thrown);
  }
}
