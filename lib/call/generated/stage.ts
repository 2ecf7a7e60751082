import type { Check } from '../../schema/check';
import { firstSlots } from '../../signature/placement';
import type { Scope } from '../../support/generation';
import type { Callable } from '../../support/values';

export function argumentNames(count: number): string[] {
  return firstSlots(count).map((index) => `a${index}`);
}

/** The code of a call of `callable`, whose first value is its `this`. */
export function callCode(scope: Scope, callable: Callable, values: readonly string[]): string {
  return `${scope.add(Function.prototype.call.bind(callable))}(${values.join()})`;
}

const PRIMITIVES = new Set(['string', 'number', 'integer', 'boolean', 'null', 'bigint', 'symbol']);

/** Such a check refuses an object by its `typeof`, and so runs no getter. */
export function acceptsOnlyPrimitives(check: Check | undefined): boolean {
  return (
    check?.quickTest() !== undefined && check.types?.every((type) => PRIMITIVES.has(type)) === true
  );
}

/**
 * Writes a run of checks: those before the body, or those after it. The code only knows how to
 * pass. At anything else it hands the call to the plain path, with the answers that the user's
 * checks have given so far, since each of those may run only once.
 */
export class Stage {
  readonly #lines: string[] = [];
  #mayThrow = false;

  /**
   * @param awaits The call could wait for a check's promise.
   * @param tellsRefusals The code sets `isRefused` where a check has said no, as a union must know.
   * @param answers The code of those that were given before.
   */
  constructor(
    readonly scope: Scope,
    private readonly awaits: boolean,
    private readonly tellsRefusals = false,
    private readonly answers: string[] = [],
  ) {}

  /** Adds a statement that may run a getter or a function of the user's. */
  add(line: string): void {
    this.#mayThrow = true;
    this.#lines.push(line);
  }

  /**
   * Asks for a condition that cannot throw.
   * @param isRefusal The code that tells, where the condition is false, that a check has said no.
   */
  expect(condition: string, isRefusal?: string): void {
    const keep = this.answers.length === 0 ? '' : `answers = [${this.answers.join()}];`;
    const tell = this.tellsRefusals && isRefusal ? `isRefused = ${isRefusal};` : '';
    this.#lines.push(`if (!(${condition})) { ${keep} ${tell} break checks; }`);
  }

  require(condition: string, isRefusal?: string): void {
    this.#mayThrow = true;
    this.expect(condition, isRefusal);
  }

  /** Calls a function of the user's, and returns the name of its answer. */
  ask(question: string): string {
    const answer = `answer${this.answers.length}`;
    this.answers.push(answer);
    this.add(`const ${answer} = ${question};`);
    return answer;
  }

  /** Returns the code of a Standard Schema's output, and nothing for any other check. */
  check(check: Check | undefined, value: string): string | undefined {
    if (!check) return undefined;
    const test = check.quickTest();
    if (test) {
      const passes = `${this.scope.add(test)}(${value})`;
      if (value === 'undefined' && test(undefined)) return undefined;
      if (acceptsOnlyPrimitives(check)) this.expect(passes, 'true');
      else this.require(passes, 'true');
      return undefined;
    }
    const verdict = this.ask(`${this.scope.add(check)}.run(${value}, ${String(this.awaits)})`);
    this.require(
      `${verdict} === undefined || ${verdict}.kind === 'output'`,
      `${verdict}.kind === 'failed'`,
    );
    return check.transforms
      ? `(${verdict} === undefined ? ${value} : ${verdict}.value)`
      : undefined;
  }

  condition(holds: Callable, values: readonly string[]): void {
    const answer = this.ask(callCode(this.scope, holds, ['receiver', ...values]));
    this.require(
      `${answer} === true || (${answer} && typeof ${answer}.then !== 'function')`,
      `!${answer}`,
    );
  }

  /** The checks that `write` adds run only where `condition` holds. They are the stage's last. */
  when(condition: string, write: () => void): void {
    this.#lines.push(`if (${condition}) {`);
    write();
    this.#lines.push('}');
  }

  /**
   * Code that goes on if every check passes, and otherwise returns `handOver`, which sees
   * `answers`: the list so far, or `{ error }` where a check threw.
   */
  code(handOver: string): string {
    const checks = `checks: {\n${this.#lines.join('\n')}\nbreak passed;\n}`;
    // V8 inlines only so much code into one caller, so none is written that cannot run.
    const caught = this.#mayThrow
      ? `try { ${checks} } catch (error) { answers = { error }; }`
      : checks;
    return `passed: {\nlet answers${this.tellsRefusals ? ', isRefused' : ''};\n${caught}\nreturn ${handOver};\n}`;
  }
}
