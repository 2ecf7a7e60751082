import { type Choice, conjunctsOf, type Node } from '../json/graph/node';
import { all, type Code, conditions, either } from './code';
import type { Site } from './site';

export function writeLogic({ node, variable, writer }: Site): Code {
  const passes = (part: Node | undefined): string => writer.writeExpression(part, variable);
  const choose = ({ keyword, branches }: Choice): string => {
    const verdicts = branches.map(passes);
    return keyword === 'oneOf' ? `0 + ${verdicts.join(' + ')} === 1` : either(verdicts);
  };
  const tests = [
    ...node.choices.map(choose),
    ...node.refusals.map((one) => `!${passes(one.node)}`),
  ];
  if (node.conditional) {
    const { test, then, otherwise } = node.conditional;
    tests.push(`(${passes(test)} ? ${passes(then)} : ${passes(otherwise)})`);
  }
  const conjuncts = conjunctsOf(node).map((conjunct) => writer.write(conjunct, variable));
  return all([...conjuncts, conditions(...tests)]);
}
