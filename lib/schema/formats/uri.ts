import { isIpv6 } from './borrowed';

// V8 keeps a stack entry for each turn of a repeated group, and runs out on a long text. So these
// patterns repeat only single characters, and search for a fault rather than match the whole.

export const BAD_ESCAPE = /%(?![\da-f]{2})/i;

const NOT_IN_URI = /[^\w.~!$&'()*+,;=:@/?#[\]%-]/;
export const NOT_IN_IRI = /[ "<>\\^`{|}\p{Cc}\p{Cs}\p{NChar}\ufff0-\uffff\u{e0000}-\u{e0fff}]/u;
const DIRECTION_MARK = /\p{Bidi_C}/u;
const PRIVATE_USE = /\p{Co}/u;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const COLON_IN_FIRST_SEGMENT = /^[^/?#:]*:/;
const PARTS = /^(?:[^/?#:]*:)?(?:\/\/([^/?#]*))?/;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^:@[\]]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const AFTER_AUTHORITY = /^[^#[\]]*(?:#[^#[\]]*)?$/;

function isAuthority(text: string): boolean {
  const parts = AUTHORITY.exec(text);
  const address = parts?.[1];
  return address === undefined ? parts !== null : isIpv6(address) || FUTURE_ADDRESS.test(address);
}

/** The structure of RFC 3986, for a text whose characters are all allowed somewhere. */
function isReference(text: string): boolean {
  if (BAD_ESCAPE.test(text)) return false;
  if (COLON_IN_FIRST_SEGMENT.test(text) && !SCHEME.test(text)) return false;
  const [start, authority = ''] = PARTS.exec(text) as RegExpExecArray;
  return isAuthority(authority) && AFTER_AUTHORITY.test(text.slice(start.length));
}

export function isUriReference(text: string): boolean {
  return !NOT_IN_URI.test(text) && isReference(text);
}

export function isUri(text: string): boolean {
  return SCHEME.test(text) && isUriReference(text);
}

/** RFC 3987, which allows characters for private use in the query alone. */
export function isIriReference(text: string): boolean {
  const withoutQuery = text.replace(/^([^?#]*)\?[^#]*/, '$1');
  if (NOT_IN_IRI.test(text) || DIRECTION_MARK.test(text)) return false;
  return !PRIVATE_USE.test(withoutQuery) && isReference(text);
}

export function isIri(text: string): boolean {
  return SCHEME.test(text) && isIriReference(text);
}
