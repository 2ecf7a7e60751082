import { isDate } from './borrowed';
import type { TextTest } from './for-text';

const TIME =
  /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i;
const FULL_ZONE = /(?:z|[+-]\d\d:\d\d)$/i;
const MINUTES_A_DAY = 24 * 60;

/** The zone may be left out, or written as `+01` or `+0100`. */
export function isIsoTime(text: string): boolean {
  if (text[6] !== '6') return TIME.test(text);
  const parts = TIME.exec(text);
  if (!parts) return false;
  // A leap second ends a day of UTC.
  const [, hour, minute, , sign, zoneHour = 0, zoneMinute = 0] = parts;
  const offset = (Number(zoneHour) * 60 + Number(zoneMinute)) * (sign === '-' ? -1 : 1);
  return (Number(hour) * 60 + Number(minute) + 1 - offset) % MINUTES_A_DAY === 0;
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
