import { readProperty } from '../properties';
import { compilePattern } from '../runtime/pattern';
import { all, asksNothing, type Code, NOTHING, statements, toStatements, when } from './code';
import { isAmong } from './scalars';
import type { Keywords, Site } from './site';
import { forFamily } from './types';

/** An object that plain reads of `keys` can trust: it inherits nothing. */
function viewOf(object: object, keys: readonly string[]): object {
  if (Object.getPrototypeOf(object) === null) return object;
  const view = Object.create(null) as Record<string, unknown>;
  for (const key of keys) view[key] = readProperty(object, key);
  return view;
}

function membersOf(names: unknown): Map<string, unknown> {
  return new Map(Object.entries(names ?? {}));
}

/** V8 reads `value[key]` as fast as `value.key` only where `key` has been a property's name. */
function asPropertyNames(keys: readonly string[]): string[] {
  return keys.map((key) => Object.keys({ [key]: true })[0] as string);
}

function writeNamedProperties({ keywords, variable, writer }: Site): Code {
  const properties = membersOf(keywords.properties);
  const listed = new Set(Array.isArray(keywords.required) ? (keywords.required as string[]) : []);
  const source = writer.variable();
  const read: string[] = [];
  const lines = asPropertyNames([...new Set([...properties.keys(), ...listed])]).map((key) => {
    const [schema, member] = [properties.get(key), writer.variable()];
    const code = writer.writeMember(schema, member, listed.has(key));
    if (asksNothing(code)) return '';
    read.push(key);
    return `{\nconst ${member} = ${source}[${writer.add(key)}];\n${toStatements(code)}\n}`;
  });
  if (read.length === 0) return NOTHING;
  // A plain read is right unless an `Object.prototype` answers it. V8 settles this doubt when it
  // optimises the test, and starts again if that prototype ever changes.
  const doubts = read.map((key) => `${writer.add(key)} in ${writer.add(Object.prototype)}`);
  const isInDoubt = [`!(${variable} instanceof ${writer.add(Object)})`, ...doubts].join(' || ');
  const view = `${writer.add((object: object) => viewOf(object, read))}(${variable})`;
  return statements(`const ${source} = ${isInDoubt} ? ${view} : ${variable};`, ...lines);
}

/** The code for one own key whose value is not `undefined`. */
function writeEntry(site: Site, key: string, member: string): Code {
  const { keywords, writer } = site;
  const patterns = [...membersOf(keywords.patternProperties)].map(([source, schema]) => ({
    matches: `${writer.add(compilePattern(source))}.test(${key})`,
    schema,
  }));
  const unmatched = patterns.map(({ matches }) => `!${matches}`);
  const isAdditional = [`!${isNamed(site, key)}`, ...unmatched].join(' && ');
  return all([
    writer.write(keywords.propertyNames, key),
    ...patterns.map(({ matches, schema }) => when(matches, writer.write(schema, member))),
    when(isAdditional, writer.write(keywords.additionalProperties, member)),
  ]);
}

function isNamed(site: Site, key: string): string {
  const names = Object.keys(site.keywords.properties ?? {});
  return isAmong(names, { ...site, variable: key });
}

function looksAtNamedKeys(keywords: Keywords): boolean {
  const { patternProperties, propertyNames, minProperties, maxProperties } = keywords;
  return (patternProperties ?? propertyNames ?? minProperties ?? maxProperties) !== undefined;
}

function writeOwnKeys(site: Site): Code {
  const { keywords, variable, writer } = site;
  const { minProperties, maxProperties, additionalProperties } = keywords;
  const seesAll = looksAtNamedKeys(keywords);
  const [key, member, count] = [writer.variable(), writer.variable(), writer.variable()];
  const entry = seesAll
    ? writeEntry(site, key, member)
    : writer.write(additionalProperties, member);
  const counts = (minProperties ?? maxProperties) !== undefined;
  if (asksNothing(entry) && !counts) return NOTHING;
  const refuse = (operator: string, limit: unknown): string =>
    limit === undefined ? '' : `if (${count} ${operator} ${writer.add(limit)}) return false;`;
  // Unlike `Object.keys`, this loop allocates nothing.
  return statements(
    counts ? `let ${count} = 0;` : '',
    `for (const ${key} in ${variable}) {`,
    seesAll ? '' : `if (${isNamed(site, key)}) continue;`,
    `if (!Object.prototype.hasOwnProperty.call(${variable}, ${key})) continue;`,
    `const ${member} = ${variable}[${key}];`,
    `if (${member} === undefined) continue;`,
    counts ? `${count}++;` : '',
    toStatements(entry),
    '}',
    refuse('<', minProperties),
    refuse('>', maxProperties),
  );
}

export function writeObject(site: Site): Code {
  return forFamily('object', site, all([writeNamedProperties(site), writeOwnKeys(site)]));
}
