import { Scope } from '../../../support/generation';
import type { Test } from '../../check';
import type { Answer } from '../../kinds/verdicts';
import { Meter, UNSURE } from '../../runtime/meter';
import {
  asksOnlyFor,
  COMMON_CONSTRAINTS,
  type Constraint,
  hasLoop,
  type Node,
} from '../graph/node';
import { reach } from '../graph/walks';
import { repeatedChecks } from '../graph/repeated-checks';
import { MAX_BOUNDED_SIZE } from '../graph/traits';
import type { EarlierAnswers } from '../interpret/answers';
import type { UserCheck } from '../keywords/assertion';
import { writeItems } from './arrays';
import { isUniqueItems, writeAssertions, writeUniqueItems } from './assertions';
import { all, type Code, demand, when } from './code';
import { writeLogic } from './logic';
import { writeObject } from './objects';
import { giveUp, type TestWriter } from './target';

/**
 * True exactly where the interpreter passes the value. One for a schema that runs the user's code
 * notes their answers in `answers`, and may also be false for a value that it is not sure of.
 */
export type InlineTest = (value: unknown, answers?: EarlierAnswers) => boolean;

const UNDERSTOOD = new Set<Constraint>([
  ...COMMON_CONSTRAINTS,
  'userChecks',
  'negations',
  'conditional',
  'refinements',
  'propertyNames',
  'patternProperties',
  'prefixItems',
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
 *       const value1 = value0[$2];
 *       if (!($1(value1))) return false;
 *       return true;
 *     }
 */
function writeTest(root: Node, interpret: Test): InlineTest {
  const scope = new Scope();
  const written = new Set<Node>();
  // Made for the first loop that stands inside another.
  let meter: Meter | undefined;
  let variables = 0;
  let level = 0;
  let loops = 0;

  const writer: TestWriter = {
    add: (value) => scope.add(value),
    variable: () => `value${variables++}`,

    write(node, variable) {
      if (!node) return '';
      if (level === MAX_LEVELS || !asksOnlyFor(node, UNDERSTOOD)) giveUp();
      // The interpreter would judge a value that comes here twice only once, and so ask less often.
      const { runsUserCode, isUnbounded } = node.traits;
      if (runsUserCode && isUnbounded && (loops > 0 || written.has(node))) giveUp();
      written.add(node);
      const target = { node, variable, writer };
      const ask = ({ run }: UserCheck): Code =>
        demand(`${scope.add(isPass)}(${scope.add(run)}(${variable}), answers)`);
      level++;
      const code = all([
        writeAssertions(target),
        loops > 0 && hasLoop(node)
          ? `${scope.add((meter ??= new Meter()))}.count(${variable});`
          : '',
        ...node.userChecks.map(ask),
        ...[writeLogic, writeObject, writeItems, writeUniqueItems].map((write) => write(target)),
        ...node.refinements.map(ask),
      ]);
      level--;
      return node.skipsUndefined ? when(`${variable} !== undefined`, code) : code;
    },

    writeInLoop(node, variable) {
      loops++;
      const code = writer.write(node, variable);
      loops--;
      return code;
    },

    writeBranch(node, variable) {
      // Which branches the user's checks see is for the interpreter to choose.
      if (node.traits.runsUserCode) giveUp();
      // The interpreter compares items first, and fails the whole value where they are too deep.
      if (reach(node).some(({ assertions }) => assertions.some(isUniqueItems))) giveUp();
      return writer.write(node, variable);
    },
  };

  const parameters = root.traits.runsUserCode ? 'value, answers' : 'value';
  const source = `return function test(${parameters}) {\n${writer.write(root, 'value')}\nreturn true;\n};`;
  const test = scope.evaluate(source) as InlineTest;
  return meter ? metered(test, meter, interpret) : test;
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
    return writeTest(root, interpret);
  } catch (thrown) {
    if (thrown === UNSURE) return undefined;
    throw thrown;
  }
}
