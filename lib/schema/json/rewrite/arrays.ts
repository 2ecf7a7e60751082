import { counted } from '../../../errors/text';
import { isGiven, reporting } from '../assertions/assertion';
import type { Node } from '../graph/node';
import { requiresArgument, requiresProperty } from '../graph/presence';
import { missingReport } from './missing';
import type { Rewriter, Rewritten } from './rewritten';

/** In a list of arguments, an `undefined` fails only where its schema would require a property. */
export function rewriteItem(node: Node, rewriter: Rewriter): Rewritten {
  const schema = rewriter.below(node);
  if (!rewriter.isArgumentList) return schema;
  const test = rewriter.add(isGiven);
  const when = [{ test, schema }];
  // `Type.Object` requires each property that is not `Optional`, and a tuple has no such list.
  const isRequired = node.isTypeBox ? requiresArgument(node) : requiresProperty(node);
  if (!isRequired) return { when };
  return { assert: [{ test, report: rewriter.add(missingReport(node)) }], when };
}

function rewriteContains({ contains }: Node, rewriter: Rewriter): Rewritten {
  if (!contains) return {};
  const { node, least, most, evaluates } = contains;
  const report = (keyword: string, bound: string, count: number): number => {
    const expected = `must contain at ${bound} ${counted(count, 'matching item')}`;
    return rewriter.add(reporting(keyword, expected, false));
  };
  return {
    contains: {
      schema: rewriter.below(node),
      least: rewriter.add(least),
      most: rewriter.add(most),
      tooFew: report(least === 1 ? 'contains' : 'minContains', 'least', least),
      tooMany: report('maxContains', 'most', most),
      evaluates,
    },
  };
}

export function rewriteArray(node: Node, rewriter: Rewriter): Rewritten {
  const contains = rewriteContains(node, rewriter);
  if (node.prefixItems.length === 0 && !node.items) return contains;
  const items = {
    prefix: node.prefixItems.map((item) => rewriteItem(item, rewriter)),
    others: node.items && rewriteItem(node.items, rewriter),
    seesPastTheEnd: rewriter.isArgumentList,
  };
  return { items, ...contains };
}
