import type { Test, Verdict } from '../check';
import { BaseCheck } from './base-check';

const always: Test = () => true;

/** The schema `undefined`, which accepts everything. */
export class AnythingCheck extends BaseCheck {
  run(): Verdict {
    return undefined;
  }

  override quickTest(): Test {
    return always;
  }

  override isRequired(): boolean {
    return false;
  }
}
