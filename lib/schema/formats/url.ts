import { isIpv4 } from './borrowed';
import { isAsciiName, MAX_TEXT_LENGTH, readHost, toUnicode } from './hostname';
import { keepsDirection } from './unicode-label';

// A browser ends the authority at a backslash too, so nothing after one may pose as the host.
const HOST_AND_PORT = /^(?:https?|ftp):\/\/(?:[^/?#\\]+@)?([^/?#\\@]+)(?:[/?#]|$)/i;
const NOT_PUBLIC = /^(?:0|10|127|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168|22[4-9]|2[3-5]\d)\./;
const TOP_LEVEL_DOMAIN = /\.(?:[a-z]{2,}|xn--[^.]+)$/;

/** A web or FTP address in which `URL` reads a dotted name or a public IPv4 address. */
export function isUrl(text: string): boolean {
  const written = HOST_AND_PORT.exec(text)?.[1];
  if (written === undefined || written.length > MAX_TEXT_LENGTH || /\s/.test(text)) return false;
  const host = readHost(written);
  if (isIpv4(host)) return !NOT_PUBLIC.test(host);
  if (!isAsciiName(host) || !TOP_LEVEL_DOMAIN.test(host)) return false;
  if (!host.includes('xn--')) return true;
  // Some engines take Punycode on trust, and some let a name mix directions.
  const labels = host.split('.').map(toUnicode);
  return readHost(labels.join('.')) === host && keepsDirection(labels);
}
