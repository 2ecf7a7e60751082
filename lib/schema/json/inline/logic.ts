import { type Choice, conjunctsOf, type Node } from '../graph/node';
import { all, type Code, conditions, either } from './code';
import type { Target } from './target';

export function writeLogic({ node, variable, writer }: Target): Code {
  const passes = (part: Node | undefined): string => writer.writeExpression(part, variable);
  const choose = ({ keyword, branches }: Choice): string => {
    const verdicts = branches.map(passes);
    return keyword === 'oneOf' ? `0 + ${verdicts.join(' + ')} === 1` : either(verdicts);
  };
  const tests = [
    ...node.choices.map(choose),
    ...node.negations.map((one) => `!${passes(one.node)}`),
  ];
  if (node.conditional) {
    const { test, then, otherwise } = node.conditional;
    tests.push(`(${passes(test)} ? ${passes(then)} : ${passes(otherwise)})`);
  }
  const conjuncts = conjunctsOf(node).map((conjunct) => writer.write(conjunct, variable));
  return all([...conjuncts, conditions(...tests)]);
}
