import { BAD_ESCAPE, NOT_IN_IRI } from './uri';

const EXPRESSION_OR_LITERAL = /\{[+#./;?&=,!@|]?([^{}]*)\}|[^][^{]*/g;
const FAULT_IN_VARIABLES = /[^\w%.,:*]|(?:^|[,.])(?![\w%])|\*(?!,|$)|:(?![1-9]\d{0,3}(?:,|$))/;

/** RFC 6570. */
export function isUriTemplate(text: string): boolean {
  for (const [part, variables] of text.matchAll(EXPRESSION_OR_LITERAL)) {
    if (variables === undefined ? NOT_IN_IRI.test(part) : FAULT_IN_VARIABLES.test(variables)) {
      return false;
    }
  }
  return !BAD_ESCAPE.test(text);
}
