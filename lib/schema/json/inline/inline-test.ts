import { Scope } from '../../../support/generation';
import type { Test } from '../../check';
import type { Answer } from '../../kinds/verdicts';
import { Meter, UNSURE } from '../../runtime/meter';
import { asksOnlyFor, type Constraint, hasLoop, type Node, reach } from '../graph/node';
import { repeatedChecks } from '../graph/repeated-checks';
import { MAX_BOUNDED_SIZE } from '../graph/traits';
import type { EarlierAnswers } from '../interpret/answers';
import type { UserCheck } from '../keywords/assertion';
import { writeItems } from './arrays';
import { isUniqueItems, writeAssertions, writeUniqueItems } from './assertions';
import { all, type Code, NOTHING, statements, toStatements, when } from './code';
import { writeLogic } from './logic';
import { writeObject } from './objects';
import { giveUp, NoInlineTest, type TestWriter } from './target';

/**
 * True exactly where the interpreter passes the value. One for a schema that runs the user's code
 * notes their answers in `answers`, and may also be false for a value that it is not sure of.
 */
export type InlineTest = (value: unknown, answers?: EarlierAnswers) => boolean;

const UNDERSTOOD = new Set<Constraint>([
  ...(['skipsUndefined', 'typeChecks', 'sizeLimits', 'assertions', 'userChecks'] as const),
  ...(['references', 'allOf', 'choices', 'negations', 'conditional', 'refinements'] as const),
  ...(['properties', 'required', 'propertyNames', 'patternProperties'] as const),
  ...(['additionalProperties', 'prefixItems', 'items'] as const),
]);

const MAX_LEVELS = 32;

function isPass(answer: Answer, answers: EarlierAnswers): boolean {
  if (answer === undefined || answer.kind === 'output') answers.passes++;
  else answers.last = answer;
  return answers.last === undefined;
}

/**
 * Writes a schema as one flat function. `{ type: 'object', properties: { id: 'integer' } }` gives:
 *
 *     function test(value) {
 *       if (!(typeof value === 'object' && value !== null && !$0(value))) return false;
 *       const value0 = !(value instanceof $3) || $2 in $4 ? $5(value) : value;
 *       { const value1 = value0[$2]; if (!($1(value1))) return false; }
 *       return true;
 *     }
 */
class FlatWriter implements TestWriter {
  readonly scope = new Scope();
  /** Made for the first loop that stands inside another. */
  meter: Meter | undefined;
  readonly #helpers: string[] = [];
  readonly #written = new Set<Node>();
  #variables = 0;
  #level = 0;
  #loops = 0;

  testOf(root: Node): InlineTest {
    const parameters = root.traits.runsUserCode ? 'value, answers' : 'value';
    const test = declare('test', parameters, this.write(root, 'value'));
    return this.scope.evaluate([...this.#helpers, `return ${test};`].join('\n')) as InlineTest;
  }

  add(value: unknown): string {
    return this.scope.add(value);
  }

  variable(): string {
    return `value${this.#variables++}`;
  }

  write(node: Node | undefined, variable: string): Code {
    if (!node) return NOTHING;
    if (this.#level === MAX_LEVELS || !asksOnlyFor(node, UNDERSTOOD)) giveUp();
    // The interpreter would judge a value that comes here twice only once, and so ask less often.
    const { runsUserCode, isUnbounded } = node.traits;
    if (runsUserCode && isUnbounded && (this.#loops > 0 || this.#written.has(node))) giveUp();
    this.#written.add(node);
    const target = { node, variable, writer: this };
    this.#level++;
    const code = all([
      writeAssertions(target),
      this.#loops > 0 && hasLoop(node) ? this.#writeCounting(variable) : NOTHING,
      this.#writeAsking(node.userChecks, variable),
      ...[writeLogic, writeObject, writeItems, writeUniqueItems].map((write) => write(target)),
      this.#writeAsking(node.refinements, variable),
    ]);
    this.#level--;
    return node.skipsUndefined ? when(`${variable} !== undefined`, code) : code;
  }

  writeInLoop(node: Node | undefined, variable: string): Code {
    this.#loops++;
    const code = this.write(node, variable);
    this.#loops--;
    return code;
  }

  writeExpression(node: Node | undefined, variable: string): string {
    // Which branches the user's checks see is for the interpreter to choose.
    if (node?.traits.runsUserCode) giveUp();
    // The interpreter compares items first, and fails the whole value where they are too deep.
    if (node && reach(node).some(({ assertions }) => assertions.some(isUniqueItems))) giveUp();
    const code = this.write(node, variable);
    if (code.statements.length === 0) return `(${code.conditions.join(' && ') || 'true'})`;
    const name = `passes${this.#helpers.length}`;
    this.#helpers.push(declare(name, variable, code));
    return `${name}(${variable})`;
  }

  #writeCounting(variable: string): Code {
    return statements(`${this.add((this.meter ??= new Meter()))}.count(${variable});`);
  }

  #writeAsking(checks: readonly UserCheck[], variable: string): Code {
    const ask = ({ run }: UserCheck): string =>
      `if (!${this.add(isPass)}(${this.add(run)}(${variable}), answers)) return false;`;
    return statements(...checks.map(ask));
  }
}

function declare(name: string, parameters: string, code: Code): string {
  return `function ${name}(${parameters}) {\n${toStatements(code)}\nreturn true;\n}`;
}

function metered(test: InlineTest, meter: Meter, interpret: Test): InlineTest {
  return (value, answers) => {
    try {
      return test(value, answers);
    } catch (thrown) {
      if (thrown !== UNSURE) throw thrown;
      return !answers && interpret(value);
    } finally {
      meter.reset();
    }
  };
}

/**
 * The inline test of a schema that is small and of a common shape. Call it in `tryGenerating`.
 *
 * @param interpret Judges a value that has so many shared parts that the test would take too long.
 */
export function inlineTestOf(root: Node, interpret: Test): InlineTest | undefined {
  // V8 does not optimise a very long function.
  if (root.traits.size > MAX_BOUNDED_SIZE || repeatedChecks(root).size > 0) return undefined;
  try {
    const writer = new FlatWriter();
    const test = writer.testOf(root);
    return writer.meter ? metered(test, writer.meter, interpret) : test;
  } catch (thrown) {
    if (thrown instanceof NoInlineTest) return undefined;
    throw thrown;
  }
}
