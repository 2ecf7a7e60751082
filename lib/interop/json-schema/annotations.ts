import type { Node } from '../../schema/json/graph/node';
import { jsonOf, type Keywords } from './keywords';

/** The standard ones, but for `contentSchema`, whose references would lead nowhere. */
const KEPT = [
  ...['title', 'description', '$comment', 'default', 'examples', 'deprecated'],
  ...['readOnly', 'writeOnly', 'contentEncoding', 'contentMediaType'],
];

/** What describes a value and rules none out. One that is no JSON is therefore just left out. */
export function annotationsOf(node: Node): Keywords {
  const { example, examples = example === undefined ? undefined : [example] } = node.annotations;
  const all: Keywords = { ...node.annotations, examples, default: node.default };
  const entries = KEPT.map((keyword) => [keyword, jsonOf(all[keyword])] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
