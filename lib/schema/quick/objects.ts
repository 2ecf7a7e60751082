import { requiresProperty } from '../json/graph/presence';
import { asPropertyName, readProperty } from '../properties';
import {
  all,
  asksNothing,
  type Code,
  either,
  NOTHING,
  statements,
  toStatements,
  when,
} from './code';
import { isAmong } from './scalars';
import { giveUp, type Site } from './site';
import { askingForValue, forFamily } from './types';

const MAX_PROPERTIES = 500;

/** Gives an object that plain reads of `keys` can trust: it inherits nothing. */
function viewerOf(keys: readonly string[]): (object: object) => object {
  return (object) => {
    if (Object.getPrototypeOf(object) === null) return object;
    const view = Object.create(null) as Record<string, unknown>;
    for (const key of keys) view[key] = readProperty(object, key);
    return view;
  };
}

/** The code for a property, which is absent where `member` is `undefined`. */
function writeMember({ node, writer }: Site, key: string, member: string): Code {
  const property = node.properties.get(key);
  const code = writer.write(property, member);
  const isRequired = node.required.includes(key) || (property && requiresProperty(property));
  return isRequired
    ? askingForValue(property, member, code)
    : when(`${member} !== undefined`, code);
}

function writeNamedProperties(site: Site): Code {
  const { node, variable, writer } = site;
  const source = writer.variable();
  const read: string[] = [];
  const keys = [...new Set([...node.properties.keys(), ...node.required])];
  if (keys.length > MAX_PROPERTIES) giveUp();
  const lines = keys.map(asPropertyName).map((key) => {
    const member = writer.variable();
    const code = writeMember(site, key, member);
    if (asksNothing(code)) return '';
    read.push(key);
    return `{\nconst ${member} = ${source}[${writer.add(key)}];\n${toStatements(code)}\n}`;
  });
  if (read.length === 0) return NOTHING;
  // A plain read is right unless an `Object.prototype` answers it. V8 settles this doubt when it
  // optimises the test, and starts again if that prototype ever changes.
  const doubts = read.map((key) => `${writer.add(key)} in ${writer.add(Object.prototype)}`);
  const isInDoubt = [`!(${variable} instanceof ${writer.add(Object)})`, ...doubts].join(' || ');
  const view = `${writer.add(viewerOf(read))}(${variable})`;
  return statements(`const ${source} = ${isInDoubt} ? ${view} : ${variable};`, ...lines);
}

function isNamed(site: Site, key: string): string {
  return isAmong([...site.node.properties.keys()], { ...site, variable: key });
}

/** The code for one own key whose value is not `undefined`. */
function writeEntry(site: Site, key: string, member: string): Code {
  const { node, writer } = site;
  const matches = (pattern: RegExp): string => `${writer.add(pattern)}.test(${key})`;
  const isCovered = [isNamed(site, key), ...node.patternProperties.map(([one]) => matches(one))];
  return all([
    writer.write(node.propertyNames, key),
    ...node.patternProperties.map(([one, part]) => when(matches(one), writer.write(part, member))),
    when(`!${either(isCovered)}`, writer.write(node.additionalProperties, member)),
  ]);
}

function writeOwnKeys(site: Site): Code {
  const { node, keywords, variable, writer } = site;
  const { minProperties, maxProperties } = keywords;
  const counts = (minProperties ?? maxProperties) !== undefined;
  const seesAll = counts || (node.propertyNames ?? node.patternProperties[0]) !== undefined;
  const [key, member, count] = [writer.variable(), writer.variable(), writer.variable()];
  const entry = seesAll
    ? writeEntry(site, key, member)
    : writer.write(node.additionalProperties, member);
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
