import { engine } from '../core';
import { demandCondition, demandType, labelOf, type FailureContext, type Type } from './demands';

export interface Guarantee {
  readonly rule: Type | ((result: unknown) => unknown);
  readonly message: unknown;
}

/** The guarantees that one call of an instrumented function has made so far. */
export class Frame {
  readonly guaranteed: Guarantee[] = [];

  constructor(private readonly functionName: string) {}

  check(result?: unknown): unknown {
    if (engine.settings.disabled) return result;
    for (const { rule, message } of this.guaranteed) {
      if (typeof rule === 'function') {
        const answer = rule(result);
        if (answer !== true) demandCondition(this.context(), answer, message);
      } else if (!rule.test(result)) {
        demandType(this.context(), result, rule, message);
      }
    }
    return result;
  }

  hold(result: unknown): unknown {
    return result;
  }

  private context(): FailureContext {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a stack frame
    const entry = this.check;
    const { functionName } = this;
    return { code: 'ERR_QUALIFY_POSTCONDITION', label: labelOf(functionName), functionName, entry };
  }
}
