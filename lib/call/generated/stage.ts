import type { Check } from '../../schema/check';
import type { Mode } from '../../signature/callable';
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
  readonly #answers: string[] = [];
  #mayThrow = false;

  constructor(
    readonly scope: Scope,
    private readonly mode: Mode,
  ) {}

  /** Adds a statement that may run a getter or a function of the user's. */
  add(line: string): void {
    this.#mayThrow = true;
    this.#lines.push(line);
  }

  /** Asks for a condition that cannot throw. */
  expect(condition: string): void {
    const keep = this.#answers.length === 0 ? '' : `answers = [${this.#answers.join()}];`;
    this.#lines.push(`if (!(${condition})) { ${keep} break checks; }`);
  }

  require(condition: string): void {
    this.#mayThrow = true;
    this.expect(condition);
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
      const passes = `${this.scope.add(test)}(${value})`;
      if (value === 'undefined' && test(undefined)) return undefined;
      if (acceptsOnlyPrimitives(check)) this.expect(passes);
      else this.require(passes);
      return undefined;
    }
    const verdict = this.ask(
      `${this.scope.add(check)}.run(${value}, ${String(this.mode !== 'basic')})`,
    );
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
    return `passed: {\nlet answers;\n${caught}\nreturn ${handOver};\n}`;
  }
}
