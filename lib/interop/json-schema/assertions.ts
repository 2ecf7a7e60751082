import { showValue } from '../../errors/describe-value';
import { printable, quote } from '../../errors/text';
import { DIGITS } from '../../schema/coercion/spellings';
import type { Node } from '../../schema/json/graph/node';
import { typesOf } from '../../schema/json/graph/outline';
import { type Assertion, type Family, IS_GIVEN } from '../../schema/json/keywords/assertion';
import { draft3Time } from '../../schema/formats/built-in';
import { builtInTypeOf } from '../../schema/kind';
import { compilePattern } from '../../schema/runtime/pattern';
import type { ValueType } from '../../schema/value-types';
import { isRegExp } from '../../support/values';
import { Gap, jsonOf, type Keywords } from './keywords';
import { patternOf } from './pattern';

/** `false` allows nothing. */
export type Translation = Keywords | false | Gap;

const JSON_TYPES: ReadonlyMap<string | undefined, readonly string[]> = new Map([
  ...['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'].map(
    (name): [string, string[]] => [name, [name]],
  ),
  ['plain', ['object']],
  ['date', ['string']],
  ['bigint', ['string']],
  ['undefined', []],
]);

const AS_STRING: Partial<Record<string, Keywords>> = {
  date: { format: 'date-time' },
  bigint: { pattern: DIGITS },
};

function namesOf(type: ValueType): (string | undefined)[] {
  const name = type.class ? builtInTypeOf(type.class) : type.name;
  // An array is an instance of `Object` too.
  return type.class && name === 'object' ? [name, 'array'] : [name];
}

function ofTypes(types: readonly ValueType[]): Translation {
  const names = [...new Set(types.flatMap(namesOf))];
  if (names.includes('any')) return {};
  const odd = types.find((type) => !namesOf(type).every((name) => JSON_TYPES.has(name)));
  if (odd) return new Gap(`allows ${odd.noun}`);
  const listed = [...new Set(names.flatMap((name) => JSON_TYPES.get(name) ?? []))];
  if (listed.length === 0) return false;
  const forms = names.includes('string')
    ? []
    : names.map((name) => AS_STRING[name ?? '']).filter((one) => one !== undefined);
  const form = forms.length > 1 ? { anyOf: forms.map((one) => ({ ...one })) } : forms[0];
  return { type: listed.length === 1 ? listed[0] : listed, ...form };
}

function ofConstants(keyword: string, constants: readonly unknown[]): Translation {
  const given = constants.filter((constant) => constant !== undefined);
  const values = given.map((constant) => jsonOf(constant));
  const odd = values.indexOf(undefined);
  if (odd !== -1) return new Gap(`allows the value ${showValue(given[odd])}`);
  if (values.length === 0) return false;
  const distinct = new Map(values.map((value) => [JSON.stringify(value), value]));
  return keyword === 'const' ? { const: values[0] } : { enum: [...distinct.values()] };
}

function ofNumbers(keyword: string, limit: unknown, node: Node): Translation {
  if (typesOf(node)?.some((type) => namesOf(type).includes('bigint'))) {
    return new Gap(`has ${quote(keyword)} on a bigint`);
  }
  const number = Number(limit);
  if (number === (/minimum/i.test(keyword) ? -Infinity : Infinity)) return {};
  const isExact = typeof limit === 'bigint' ? Number.isSafeInteger(number) : Number.isFinite(limit);
  return isExact
    ? { [keyword]: number }
    : new Gap(`has the ${keyword} ${printable(String(limit))}`);
}

function ofPattern(expression: RegExp): Translation {
  const pattern = patternOf(expression);
  return pattern instanceof Gap ? pattern : { pattern };
}

const NEWER_FORMATS: Partial<Record<string, string>> = {
  'ip-address': 'ipv4',
  'host-name': 'hostname',
};

function ofFormat({ params, test }: Assertion, { location }: Node): Translation {
  const name = params.format as string;
  const { formats } = location.resource.document.environment;
  const own = formats && formats.get(name);
  if (isRegExp(own)) return ofPattern(compilePattern(own));
  if (test === draft3Time || name === 'color')
    return new Gap(`has draft-03's format ${quote(name)}`);
  return { format: NEWER_FORMATS[name] ?? name };
}

/** The keywords that have only a `limit`. With another family, one of these names means more. */
const SIZES: Partial<Record<Family, RegExp>> = {
  string: /^(?:min|max)Length$/,
  array: /^(?:min|max)Items$/,
  object: /^(?:min|max)Properties$/,
};

/** Only what is listed here is written, so a keyword that is added later is never dropped. */
export function translate(assertion: Assertion, node: Node): Translation {
  const { keyword, params, family, types } = assertion;
  if (assertion.test === IS_GIVEN.test) return {};
  if (types) return ofTypes(types);
  if (params.allowedValues) return ofConstants(keyword, params.allowedValues as unknown[]);
  if (keyword === 'format') return ofFormat(assertion, node);
  if (keyword === 'pattern') return ofPattern(params.expression as RegExp);
  if (keyword === 'uniqueItems' && family === 'array') return { uniqueItems: true };
  if (family && SIZES[family]?.test(keyword)) return { [keyword]: params.limit };
  if (family === 'numeric' && params.comparison) return ofNumbers(keyword, params.limit, node);
  if (family === 'numeric' && params.multipleOf) {
    return ofNumbers('multipleOf', params.multipleOf, node);
  }
  return new Gap(`has ${quote(keyword)}${family === 'date' ? ' on a date' : ''}`);
}
