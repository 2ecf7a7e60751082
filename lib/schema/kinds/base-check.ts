import type { Check, Direction, Filler, Pending, Test, Verdict } from '../check';
import { MISSING } from './verdicts';

/** What a check answers unless its kind says otherwise. */
export abstract class BaseCheck implements Check {
  readonly types: readonly string[] | undefined = undefined;
  readonly saysOptional: boolean = false;
  readonly expectsPromise: boolean = false;
  readonly transforms: boolean = false;

  constructor(readonly schema: unknown) {}

  abstract run(value: unknown): Verdict | Pending;

  get signature(): object | undefined {
    return undefined;
  }

  inspect(): void {
    // Only a JSON Schema can leave its type open by mistake.
  }

  prepare(): void {
    // Only a schema with a graph has references.
  }

  optimise(): void {
    this.quickTest();
  }

  quickTest(): Test | undefined {
    return undefined;
  }

  isRequired(): boolean {
    return true;
  }

  missing(): Verdict {
    return MISSING;
  }

  hasDefault(): boolean {
    return false;
  }

  filler(deepDefaults: boolean, isOptional?: boolean): Filler | undefined;
  filler(): Filler | undefined {
    return undefined;
  }

  forResult(): Check {
    return this;
  }

  forArgumentList(): Check {
    return this;
  }

  inDirection(direction: Direction): Check;
  inDirection(): Check {
    return this;
  }
}
