import { isDnsName, isShortEmail } from './borrowed';
import { isIdnHostname } from './hostname';

// RFC 5321's limit on a path, less its angle brackets.
const MAX_ADDRESS_LENGTH = 254;

const domainOf = (address: string): string => address.slice(address.indexOf('@') + 1);

export function isEmail(text: string): boolean {
  return text.length <= MAX_ADDRESS_LENGTH && isShortEmail(text) && isDnsName(domainOf(text));
}

/** RFC 6531: any character beyond ASCII may stand where `email` takes a letter. */
export function isIdnEmail(text: string): boolean {
  if (text.length > MAX_ADDRESS_LENGTH) return false;
  const asAscii = text.replace(/[^\p{ASCII}\p{Cs}]/gu, 'a');
  return isShortEmail(asAscii) && isIdnHostname(domainOf(text).normalize());
}
