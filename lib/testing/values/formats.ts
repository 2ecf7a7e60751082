import { isRegExp } from '../../support/values';
import type { Maker } from '../drawing/draw';
import { mapped } from '../drawing/makers';
import type { Goal } from './goal';
import { boundsOf, multipleMaker, rangeOf } from './numbers';
import { matching } from './patterns';

// Hosts and addresses are those reserved for examples, since the function may well connect to them.
const HOST = '(?:[a-z](?:-?[a-z0-9]){0,6}\\.){1,2}(?:example|test|invalid)';
const PATH = '(?:/(?:[\\w~-]|%20){0,6}){0,3}(?:\\?[a-z]{1,4}=\\w{0,4})?(?:#[a-z]{1,4})?';
const WEB_URL = `https?://${HOST}(?::[1-9]\\d{1,3})?${PATH}`;
const POINTER = '(?:/(?:\\w|~0|~1){0,5}){0,4}';

const PATTERNS: [names: string[], source: string][] = [
  [['hostname', 'idn-hostname', 'host-name'], HOST],
  [['email', 'idn-email'], `[a-zA-Z0-9]{1,8}(?:[._+-][a-z0-9]{1,5})?@${HOST}`],
  [['url', 'uri', 'iri'], WEB_URL],
  [['uri-reference', 'iri-reference'], `${WEB_URL}|[a-z]{0,5}${PATH}`],
  [['uri-template'], `https://${HOST}(?:/[a-z]{1,5}|/\\{[a-z]{1,5}\\}){0,3}`],
  [
    ['ipv4', 'ip-address'],
    '(?:192\\.0\\.2|198\\.51\\.100|203\\.0\\.113)\\.(?:1?[1-9]?\\d|25[0-5])',
  ],
  [['ipv6'], '2001:db8(?:::|(?::[0-9a-f]{1,4}){6}|:(?::[0-9a-f]{1,4}){1,4})'],
  [['uuid'], '[0-9a-f]{8}-[0-9a-f]{4}-[1-8][0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}'],
  [['duration'], 'P(?:\\d{1,2}[YMDW]|(?:\\d{1,2}D)?T\\d{1,2}[HMS]|\\dY\\dM\\dDT\\dH\\dM\\dS)'],
  [['json-pointer'], POINTER],
  [['json-pointer-uri-fragment'], `#${POINTER}`],
  [['relative-json-pointer'], `[1-9]?\\d(?:${POINTER}|#)`],
  [['regex'], '\\^?(?:(?:[a-z.]|\\\\d|\\[a-z\\])[*+?]?){0,5}\\$?'],
  [['byte'], '(?:[A-Za-z0-9+/]{4}){0,6}(?:[A-Za-z0-9+/][AQgw]==)?'],
  [['color'], '#[0-9a-f]{6}|#[0-9a-f]{3}|red|navy|white'],
];

const PATTERN_BY_FORMAT = new Map(
  PATTERNS.flatMap(([names, source]) => names.map((name) => [name, RegExp(`^(?:${source})$`)])),
);

export function makerOfFormat(name: 'url' | 'regex'): Maker<string> {
  return matching(PATTERN_BY_FORMAT.get(name) as RegExp);
}

const DAY = 86_400_000;
/** The years that have four digits. */
export const ALL_TIME = ['0001-01-01T00:00:00Z', '9999-12-31T23:59:59.999Z'].map(Date.parse);

/** A limit without a zone is in UTC, and a time of day is one of 1 January 1970. */
function timeOf(limit: string): number {
  const text = /^\d\d:/.test(limit) ? `1970-01-01T${limit}` : limit.replace(' ', 'T');
  const full = text.replace(/(T.*[+-]\d\d)$/i, '$1:00').replace(/(T[\d:.]+)$/i, '$1Z');
  return Date.parse(full.replace(/(:\d\d):60[\d.]*/, '$1:59.999'));
}

function timeMaker(goal: Goal, format: string): Maker<string> {
  const isTimeOfDay = !format.includes('date');
  const [first = 0, last = 0] = isTimeOfDay ? [0, DAY - 1] : ALL_TIME;
  const bounds = boundsOf(goal, 'string').map(({ comparison, limit }) => ({
    comparison,
    limit: timeOf(String(limit)),
  }));
  const [least, most] = rangeOf(bounds);
  const range: [number, number] = [Math.max(least, first), Math.min(most, last)];
  const isDraft3 = goal.nodes.some(({ location }) => location.dialect.draft === 3);
  const step = format === 'date' ? DAY : range[1] - range[0] > 2000 ? 1000 : 1;
  return mapped(multipleMaker(range, step), (time) => {
    const text = new Date(time).toISOString().replace('.000', '');
    if (format === 'date') return text.slice(0, 10);
    return isTimeOfDay ? text.slice(11, isDraft3 ? 19 : undefined) : text;
  });
}

/** A maker for each of the goal's formats that describes its strings. */
export function formatMakers(goal: Goal): Maker<string>[] {
  return goal.nodes.flatMap(({ assertions, location }) => {
    const name = assertions.find(({ keyword }) => keyword === 'format')?.params.format;
    const { formats } = location.resource.document.environment;
    if (typeof name !== 'string' || !formats) return [];
    const pattern = formats.get(name) ?? PATTERN_BY_FORMAT.get(name);
    if (isRegExp(pattern)) return [matching(pattern)];
    return /^(?:iso-)?(?:date|time|date-time)$/.test(name) ? [timeMaker(goal, name)] : [];
  });
}
