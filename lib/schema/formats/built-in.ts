import type { Test } from '../check';
import { isDate, isDuration, isIpv4, isIpv6, isUuidOrUrn } from './borrowed';
import { isEmail, isIdnEmail } from './email';
import { forText, matching, type TextTest } from './for-text';
import { isHostname, isIdnHostname } from './hostname';
import { isPointer, isPointerFragment, isRelativePointer } from './pointer';
import { isRegex } from './regex';
import { afterDate, isDraft3Time, isIsoTime, isTime } from './time';
import { isIri, isIriReference, isUri, isUriReference } from './uri';
import { isUriTemplate } from './uri-template';
import { isUrl } from './url';

export { comparisons } from './time';

/** CSS 2.1, which draft-03 names. */
const COLOR =
  /^(?:#(?:[\da-f]{3}){1,2}|rgb\((?: *[+-]?\d+ *(?:,|(?=\)))){3}(?<!,)\)|rgb\((?: *[+-]?(?:\d+|\d*\.\d+)% *(?:,|(?=\)))){3}(?<!,)\)|aqua|black|blue|fuchsia|gray|green|lime|maroon|navy|olive|orange|purple|red|silver|teal|white|yellow)$/i;

const textFormats: Record<string, TextTest> = {
  date: isDate,
  time: isTime,
  'date-time': afterDate(isTime),
  'iso-time': isIsoTime,
  'iso-date-time': afterDate(isIsoTime),
  duration: isDuration,
  uri: isUri,
  'uri-reference': isUriReference,
  'uri-template': isUriTemplate,
  iri: isIri,
  'iri-reference': isIriReference,
  url: isUrl,
  email: isEmail,
  'idn-email': isIdnEmail,
  hostname: isHostname,
  'idn-hostname': isIdnHostname,
  ipv4: isIpv4,
  ipv6: isIpv6,
  regex: isRegex,
  uuid: (text) => isUuidOrUrn(text) && !text.includes(':'),
  'json-pointer': isPointer,
  'json-pointer-uri-fragment': isPointerFragment,
  'relative-json-pointer': isRelativePointer,
  byte: (text) => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text),
  'ip-address': isIpv4,
  'host-name': isHostname,
  color: matching(COLOR),
};

function signedInteger(bits: number): Test {
  const least = -(2 ** (bits - 1));
  // As a number, the greatest int64 rounds up to 2 ** 63, and so does this.
  const most = -least - 1;
  return (value) => {
    if (typeof value === 'bigint') return BigInt.asIntN(bits, value) === value;
    return (
      typeof value !== 'number' || (Number.isInteger(value) && value >= least && value <= most)
    );
  };
}

/** Names that say what a value means, and rule none out. */
const LABELS = ['float', 'double', 'password', 'binary', 'utc-millisec', 'phone', 'style'];

/** Each takes time linear in the text's length, and a stack of fixed size. */
export const formats: ReadonlyMap<string, Test> = new Map<string, Test>([
  ...Object.entries(textFormats).map(([name, test]) => [name, forText(test)] as const),
  ['int32', signedInteger(32)],
  ['int64', signedInteger(64)],
  ...LABELS.map((name) => [name, () => true] as const),
]);

export const draft3Time = forText(isDraft3Time);
