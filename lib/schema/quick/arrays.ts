import { findDuplicate } from '../runtime/find-duplicate';
import { isPlainObject } from '../value-types';
import { all, asksNothing, type Code, conditions, NOTHING, statements, toStatements } from './code';
import { giveUp, type Site } from './site';
import { forFamily, listedTypes } from './types';

const PRIMITIVE_TYPES: readonly unknown[] = [
  'string',
  'number',
  'integer',
  'boolean',
  'null',
  'bigint',
];

function allowsOnlyPrimitives(schema: unknown): boolean {
  const types = isPlainObject(schema) ? listedTypes(schema) : [schema];
  return types?.every((type) => PRIMITIVE_TYPES.includes(type)) ?? false;
}

function writeItem({ variable, writer }: Site, schema: unknown, index: string): string {
  const item = writer.variable();
  const code = writer.write(schema, item);
  return asksNothing(code) ? '' : `const ${item} = ${variable}[${index}];\n${toStatements(code)}`;
}

function writeItems(site: Site, tuple: readonly unknown[], others: unknown): Code {
  const length = `${site.variable}.length`;
  const lines = Array.from(tuple, (schema, index) => {
    const body = writeItem(site, schema, String(index));
    return body && `if (${length} > ${index}) {\n${body}\n}`;
  });
  const index = site.writer.variable();
  const body = writeItem(site, others, index);
  const loop = `for (let ${index} = ${tuple.length}; ${index} < ${length}; ${index}++)`;
  return statements(...lines, body && `${loop} {\n${body}\n}`);
}

export function writeArray(site: Site): Code {
  const { keywords, variable, writer } = site;
  const { items, prefixItems, additionalItems, minItems, maxItems, uniqueItems } = keywords;
  const isList = Array.isArray(items);
  if (isList && prefixItems !== undefined) giveUp();
  const tuple = (isList ? items : (prefixItems ?? [])) as unknown[];
  const others = isList ? additionalItems : items;
  // Comparing objects can meet the depth limit, which is no plain "false".
  if (uniqueItems && ![...tuple, others].every(allowsOnlyPrimitives)) giveUp();
  const bound = (operator: string, limit: unknown): Code =>
    limit === undefined
      ? NOTHING
      : conditions(`${variable}.length ${operator} ${writer.add(limit)}`);
  const code = all([
    bound('>=', minItems),
    bound('<=', maxItems),
    writeItems(site, tuple, others),
    statements(uniqueItems ? `if (${writer.add(findDuplicate)}(${variable})) return false;` : ''),
  ]);
  return forFamily('array', site, code);
}
