import type { Call } from './call';
import type { Stop } from './report';

/** How a step ended: nothing to go on, a stop, or a promise of either. */
export type Progress = Stop | undefined | Promise<Stop | undefined>;

export type Step = (call: Call) => Progress;

/** Goes on with a call once `promise` is fulfilled. */
export function afterwards<Value, Next>(
  call: Pick<Call, 'resumedAt'>,
  promise: Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Promise<Next> {
  return promise.then(function resume(value) {
    call.resumedAt = resume;
    return next(value);
  });
}

/** Takes `count` steps in order until one stops. It stays synchronous until one is not. */
export function inOrder(
  call: Call,
  count: number,
  step: (index: number) => Progress,
  from = 0,
): Progress {
  for (let index = from; index < count; index++) {
    const progress = step(index);
    if (progress instanceof Promise) {
      return afterwards(call, progress, (stop) => stop ?? inOrder(call, count, step, index + 1));
    }
    if (progress) return progress;
  }
  return undefined;
}

export function allOf(steps: readonly Step[]): Step {
  return (call) => inOrder(call, steps.length, (index) => steps[index]?.(call));
}

/** Takes a step, and turns whatever it throws or rejects with into a stop. */
export function attempt(call: Call, step: Step): Progress {
  if (call.thrown) return call.stopFor(call.thrown.error);
  try {
    const progress = step(call);
    if (!(progress instanceof Promise)) return progress;
    return progress.catch((thrown: unknown) => call.stopFor(thrown));
  } catch (thrown) {
    return call.stopFor(thrown);
  }
}
