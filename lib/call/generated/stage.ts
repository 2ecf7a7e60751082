import type { Check } from '../../schema/check';
import type { Scope } from '../../schema/generation';
import type { Callable } from '../../signature/callable';
import { firstSlots } from '../../signature/placement';

export function argumentNames(count: number): string[] {
  return firstSlots(count).map((index) => `a${index}`);
}

/** The code of a call of `callable`, whose first value is its `this`. */
export function callCode(scope: Scope, callable: Callable, values: readonly string[]): string {
  return `${scope.add(Function.prototype.call.bind(callable))}(${values.join()})`;
}

/**
 * Writes a run of checks: those before the body, or those after it. The code only knows how to
 * pass. At anything else it hands the call to the plain path, with the answers that the user's
 * checks have given so far, since each of those may run only once.
 */
export class Stage {
  readonly #lines: string[] = [];
  readonly #answers: string[] = [];

  constructor(readonly scope: Scope) {}

  add(line: string): void {
    this.#lines.push(line);
  }

  require(condition: string): void {
    const keep = this.#answers.length === 0 ? '' : `answers = [${this.#answers.join()}];`;
    this.add(`if (!(${condition})) { ${keep} break checks; }`);
  }

  /** Calls a function of the user's, and returns the name of its answer. */
  ask(question: string): string {
    const answer = `answer${this.#answers.length}`;
    this.#answers.push(answer);
    this.add(`const ${answer} = ${question};`);
    return answer;
  }

  /** Returns the code of a Standard Schema's output, and nothing for any other check. */
  check(check: Check | undefined, value: string): string | undefined {
    if (!check) return undefined;
    const test = check.quickTest();
    if (test) {
      if (value !== 'undefined') this.require(`${this.scope.add(test)}(${value})`);
      else if (!test(undefined)) this.require('false');
      return undefined;
    }
    const verdict = this.ask(`${this.scope.add(check)}.run(${value})`);
    this.require(`${verdict} === undefined || ${verdict}.kind === 'output'`);
    return check.transforms
      ? `(${verdict} === undefined ? ${value} : ${verdict}.value)`
      : undefined;
  }

  condition(holds: Callable, values: readonly string[]): void {
    const answer = this.ask(callCode(this.scope, holds, ['receiver', ...values]));
    this.require(`${answer} === true || (${answer} && typeof ${answer}.then !== 'function')`);
  }

  /** The checks that `write` adds run only where `condition` holds. They are the stage's last. */
  when(condition: string, write: () => void): void {
    this.add(`if (${condition}) {`);
    write();
    this.add('}');
  }

  /**
   * Code that goes on if every check passes, and otherwise returns `handOver`, which sees
   * `answers`: the list so far, or `{ error }` where a check threw.
   */
  code(handOver: string): string {
    return `passed: {
let answers;
try { checks: {
${this.#lines.join('\n')}
break passed;
} } catch (error) { answers = { error }; }
return ${handOver};
}`;
  }
}
