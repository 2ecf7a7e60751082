import { isDate } from './borrowed';
import type { TextTest } from './for-text';

const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.(\d+))?(?:z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;
const FULL_ZONE = /(?:z|[+-]\d\d:\d\d)$/i;
const MINUTES_A_DAY = 24 * 60;

/** The minute in UTC, and the digits of the second, which a `Date` would round or refuse. */
type Moment = readonly [minute: number, second: string];

function readTime(text: string): Moment {
  const [, hour, minute, second = '', fraction = '', sign, zoneHour = 0, zoneMinute = 0] =
    TIME.exec(text) ?? [];
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1);
  return [Number(hour) * 60 + Number(minute) - offset, second + fraction];
}

function readDateTime(text: string): Moment {
  const [minute, second] = readTime(text.slice(11) || '00:00:00');
  return [Date.parse(text.slice(0, 10)) / 60_000 + minute, second];
}

/** The zone may be left out, or written as `+01` or `+0100`. A leap second ends a day of UTC. */
export function isIsoTime(text: string): boolean {
  return TIME.test(text) && (text[6] !== '6' || (readTime(text)[0] + 1) % MINUTES_A_DAY === 0);
}

/** RFC 3339. */
export function isTime(text: string): boolean {
  return isIsoTime(text) && FULL_ZONE.test(text);
}

export function isDraft3Time(text: string): boolean {
  return text.length === 'hh:mm:ss'.length && isIsoTime(text);
}

export function afterDate(isTimePart: TextTest): TextTest {
  return (text) =>
    /^.{10}[t ]/i.test(text) && isDate(text.slice(0, 10)) && isTimePart(text.slice(11));
}

/** Negative where `first` is earlier. Times are of one day, and one without a zone is in UTC. */
export type Comparison = (first: string, second: string) => number;

// ajv-formats' `compare` ignores some zones, reads a missing one as the machine's, and has no answer
// for a leap second or the start of 1970.
function comparing(read: (text: string) => Moment): Comparison {
  return (first, second) => {
    const [[minute, digits], [otherMinute, otherDigits]] = [read(first), read(second)];
    const [one, other] = [
      digits.padEnd(otherDigits.length, '0'),
      otherDigits.padEnd(digits.length, '0'),
    ];
    return minute - otherMinute || Number(one > other) - Number(one < other);
  };
}

export const comparisons: ReadonlyMap<string, Comparison> = new Map([
  ...['time', 'iso-time'].map((name) => [name, comparing(readTime)] as const),
  ...['date', 'date-time', 'iso-date-time'].map((name) => [name, comparing(readDateTime)] as const),
]);
