import { isObject } from '../../../support/values';
import type { Node } from '../graph/node';
import { rewriteItem } from './arrays';
import type { Rewriter, Rewritten } from './rewritten';

export function withUnevaluated(schema: Rewritten, node: Node, rewriter: Rewriter): Rewritten {
  const { unevaluatedProperties: properties, unevaluatedItems: items } = node;
  if (!properties && !items) return schema;
  return {
    unevaluated: {
      schema,
      isObject: rewriter.add(isObject),
      properties: properties && rewriter.below(properties),
      items: items && rewriteItem(items, rewriter),
    },
  };
}
