import type { Call } from '../call';
import { attempt, type Progress } from '../progress';
import type { Stop } from '../report';
import { checkResult } from '../steps/result';

function throwIfStopped(progress: Progress): void {
  // No step of a basic call awaits anything.
  const stop = progress as Stop | undefined;
  if (stop) throw stop.error;
}

export function finishBasic(call: Call, value: unknown): unknown {
  const result = { value };
  throwIfStopped(attempt(call, () => checkResult(call, result)));
  return result.value;
}

export function runBasic(call: Call, admission: Progress): unknown {
  throwIfStopped(admission);
  return finishBasic(call, call.runBody());
}
