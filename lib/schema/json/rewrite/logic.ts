import { reporting } from '../assertions/assertion';
import { wordConstants } from '../assertions/constants';
import { wordTypes } from '../assertions/types';
import { type Choice, conjunctsOf, type Node, partsOf } from '../graph/node';
import { Chooser } from '../running/chooser';
import type { Rewriter, Rewritten } from './rewritten';

const SEVERAL = reporting('oneOf', 'must match only one of its alternatives, not several', false);

function rewriteChoice(choice: Choice, rewriter: Rewriter): Rewritten {
  return {
    choice: {
      chooser: rewriter.add(new Chooser(choice)),
      branches: choice.branches.map((branch) => rewriter.inPlace(branch)),
      several: choice.keyword === 'oneOf' ? rewriter.add(SEVERAL) : undefined,
    },
  };
}

/** Names what is refused, where that is nothing more than some constants or some types. */
function wordRefusal(node: Node): string {
  const { constants, types, gates, assertions, required, userChecks, refinements } = node;
  const others = partsOf(node).length + required.length + userChecks.length + refinements.length;
  const keywords = others === 0 ? gates.length + assertions.length : Infinity;
  if (keywords === 0) return 'is not allowed';
  const wanted = constants ? wordConstants(constants) : types && wordTypes(types);
  if (keywords === 1 && wanted) return wanted.replace('must', 'must not');
  return 'must not match the schema that rules it out';
}

function rewriteRefusal(keyword: string, node: Node, rewriter: Rewriter): Rewritten {
  const refusal = rewriter.add(reporting(keyword, wordRefusal(node), false));
  return { not: { attempt: rewriter.inPlace(node) }, refusal };
}

export function rewriteLogic(node: Node, rewriter: Rewriter): Rewritten {
  const parts = [
    ...conjunctsOf(node).map((conjunct) => rewriter.inPlace(conjunct)),
    ...node.choices.map((choice) => rewriteChoice(choice, rewriter)),
    ...node.refusals.map((refusal) => rewriteRefusal(refusal.keyword, refusal.node, rewriter)),
  ];
  if (node.conditional) {
    const part = (one?: Node): Rewritten => (one ? rewriter.inPlace(one) : {});
    const { test, then, otherwise } = node.conditional;
    parts.push({ if: { test: part(test), then: part(then), otherwise: part(otherwise) } });
  }
  return parts.length > 0 ? { allOf: parts } : {};
}
