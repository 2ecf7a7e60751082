import type { Node } from '../json/graph/node';
import { typesOf } from '../json/graph/outline';
import { findDuplicate } from '../runtime/find-duplicate';
import { all, asksNothing, type Code, conditions, NOTHING, statements, toStatements } from './code';
import { giveUp, type Site, type Writer } from './site';
import { forFamily, hasType } from './types';
import { valueTypeNamed } from '../value-types';

const PRIMITIVE_TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'bigint'].map(
  valueTypeNamed,
);

function allowsOnlyPrimitives(node: Node | undefined): boolean {
  return (node && typesOf(node))?.every((type) => PRIMITIVE_TYPES.includes(type)) ?? false;
}

function writeItem({ variable, writer }: Site, node: Node | undefined, index: string): string {
  const item = writer.variable();
  const code = writer.write(node, item);
  return asksNothing(code) ? '' : `const ${item} = ${variable}[${index}];\n${toStatements(code)}`;
}

function writeItems(site: Site): Code {
  const { prefixItems: tuple, items: others } = site.node;
  const length = `${site.variable}.length`;
  const lines = tuple.map((node, index) => {
    const body = writeItem(site, node, String(index));
    return body && `if (${length} > ${index}) {\n${body}\n}`;
  });
  const index = site.writer.variable();
  const body = writeItem(site, others, index);
  const loop = `for (let ${index} = ${tuple.length}; ${index} < ${length}; ${index}++)`;
  return statements(...lines, body && `${loop} {\n${body}\n}`);
}

/** The code for the type name `type[]`. */
export function writeListOf(type: string, variable: string, writer: Writer): Code {
  const [index, item] = [writer.variable(), writer.variable()];
  const loop = `for (let ${index} = 0; ${index} < ${variable}.length; ${index}++) {
const ${item} = ${variable}[${index}];
${toStatements(conditions(hasType(type, item, writer)))}
}`;
  return all([conditions(hasType('array', variable, writer)), statements(loop)]);
}

export function writeArray(site: Site): Code {
  const { node, keywords, variable, writer } = site;
  const { minItems, maxItems, uniqueItems } = keywords;
  // Comparing objects can meet the depth limit, which is no plain "false".
  if (uniqueItems && ![...node.prefixItems, node.items].every(allowsOnlyPrimitives)) giveUp();
  const bound = (operator: string, limit: unknown): Code =>
    limit === undefined
      ? NOTHING
      : conditions(`${variable}.length ${operator} ${writer.add(limit)}`);
  const code = all([
    bound('>=', minItems),
    bound('<=', maxItems),
    writeItems(site),
    statements(uniqueItems ? `if (${writer.add(findDuplicate)}(${variable})) return false;` : ''),
  ]);
  return forFamily('array', site, code);
}
