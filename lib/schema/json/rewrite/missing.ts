import { REQUIRED, type Report, reporting } from '../assertions/assertion';
import { type Node, reach } from '../graph/node';

/** The report for a value that its own schema asks for, in that schema's words if it has any. */
export function missingReport(node: Node): Report {
  const named = reach(node, ({ references }) => references);
  const message = named.find(({ errorMessage }) => errorMessage !== undefined)?.errorMessage;
  return message === undefined ? REQUIRED : reporting('required', message, false);
}
