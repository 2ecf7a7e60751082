import { readProperty } from '../../../support/properties';
import { type NamedProperty, namedProperties } from '../graph/presence';
import { isAmong } from './assertions';
import { all, type Code, demand, either, when } from './code';
import { forFamily, giveUp, type Target, type TestWriter } from './target';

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
function writeMember({ node, missing }: NamedProperty, member: string, writer: TestWriter): Code {
  const code = writer.write(node, member);
  const isGiven = `${member} !== undefined`;
  return missing ? all([demand(isGiven), code]) : when(isGiven, code);
}

function writeNamedProperties({ node, variable, writer }: Target): Code {
  const source = writer.variable();
  const read: string[] = [];
  const properties = namedProperties(node);
  if (properties.length > MAX_PROPERTIES) giveUp();
  const lines = properties.map((property) => {
    const member = writer.variable();
    const code = writeMember(property, member, writer);
    if (!code) return '';
    read.push(property.key);
    return `const ${member} = ${source}[${writer.add(property.key)}];\n${code}`;
  });
  if (read.length === 0) return '';
  // A plain read is right unless an `Object.prototype` answers it. V8 settles this doubt when it
  // optimises the test, and starts again if that prototype ever changes.
  const doubts = read.map((key) => `${writer.add(key)} in ${writer.add(Object.prototype)}`);
  const isInDoubt = [`!(${variable} instanceof ${writer.add(Object)})`, ...doubts].join(' || ');
  const view = `${writer.add(viewerOf(read))}(${variable})`;
  return all([`const ${source} = ${isInDoubt} ? ${view} : ${variable};`, ...lines]);
}

function isNamed(target: Target, key: string): string {
  return isAmong([...target.node.properties.keys()], { ...target, variable: key });
}

/** The code for one own key whose value is not `undefined`. */
function writeEntry(target: Target, key: string, member: string): Code {
  const { node, writer } = target;
  const matches = (pattern: RegExp): string => `${writer.add(pattern)}.test(${key})`;
  const isCovered = [isNamed(target, key), ...node.patternProperties.map(([one]) => matches(one))];
  return all([
    writer.writeInLoop(node.propertyNames, key),
    ...node.patternProperties.map(([one, part]) =>
      when(matches(one), writer.writeInLoop(part, member)),
    ),
    when(`!${either(isCovered)}`, writer.writeInLoop(node.additionalProperties, member)),
  ]);
}

function writeOwnKeys(target: Target): Code {
  const { node, variable, writer } = target;
  const seesAll = (node.propertyNames ?? node.patternProperties[0]) !== undefined;
  const [key, member] = [writer.variable(), writer.variable()];
  const entry = seesAll
    ? writeEntry(target, key, member)
    : writer.writeInLoop(node.additionalProperties, member);
  if (!entry) return '';
  // Unlike `Object.keys`, this loop allocates nothing.
  return all([
    `for (const ${key} in ${variable}) {`,
    seesAll ? '' : `if (${isNamed(target, key)}) continue;`,
    `if (!Object.prototype.hasOwnProperty.call(${variable}, ${key})) continue;`,
    `const ${member} = ${variable}[${key}];`,
    `if (${member} === undefined) continue;`,
    entry,
    '}',
  ]);
}

export function writeObject(target: Target): Code {
  return forFamily('object', target, all([writeNamedProperties(target), writeOwnKeys(target)]));
}
