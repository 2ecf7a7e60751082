import { BAD_ESCAPE } from './uri';

const EXPRESSION_OR_FAULT = /\{[+#./;?&=,!@|]?([^{}]*)\}|[^!-~\xa0-\uffff]|["<>\\^`{|}]/g;
const FAULT_IN_VARIABLES = /[^\w%.,:*]|(?:^|[,.])(?![\w%])|\*(?!,|$)|:(?![1-9]\d{0,3}(?:,|$))/;

/** RFC 6570. */
export function isUriTemplate(text: string): boolean {
  for (const [, variables] of text.matchAll(EXPRESSION_OR_FAULT)) {
    if (variables === undefined || FAULT_IN_VARIABLES.test(variables)) return false;
  }
  return !BAD_ESCAPE.test(text);
}
