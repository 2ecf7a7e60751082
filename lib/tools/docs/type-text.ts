import type { Json } from '../../schema/check';
import {
  type Keywords,
  keywordsOf,
  listed,
  propertiesOf,
  targetOf,
  tupleOf,
} from './schema-reading';
import { isIdentifier } from '../../errors/path';

interface Context {
  /** The schema that a `$ref` starts from. */
  readonly root: Json;
  /** The branches of a union get no rows in a table, so their properties are spelled out. */
  readonly isBranch: boolean;
  /** Behind one `$ref`, the next is shown by its name, which keeps a recursive type finite. */
  readonly isBehindReference: boolean;
}

function grouped(type: string): string {
  return /^[^ ]*$/.test(type) ? type : `(${type})`;
}

function unionOf(types: readonly string[]): string {
  return [...new Set(types)].join(' | ') || 'never';
}

function arrayText(keywords: Keywords, context: Context): string {
  const tuple = tupleOf(keywords);
  if (tuple) return `[${tuple.map((item) => textOf(item, context)).join(', ')}]`;
  return keywords.items === undefined ? 'array' : `${grouped(textOf(keywords.items, context))}[]`;
}

function objectText(keywords: Keywords, context: Context): string {
  const fields = propertiesOf([keywords]).map(({ key, schema, required }) => {
    const name = isIdentifier(key) ? key : JSON.stringify(key);
    const type = context.isBranch ? textOf(schema, context) : '';
    return `${name}${required === false ? '?' : ''}: ${type}`;
  });
  if (fields.length > 0) return context.isBranch ? `{ ${fields.join(', ')} }` : 'object';
  const values = keywords.additionalProperties ?? true;
  return typeof values === 'boolean' ? 'object' : `Record<string, ${textOf(values, context)}>`;
}

function namedTypes(keywords: Keywords, context: Context): string {
  const implied = 'properties' in keywords ? 'object' : 'items' in keywords ? 'array' : 'any';
  const types = listed(keywords.type ?? (tupleOf(keywords) ? 'array' : implied));
  return unionOf(
    types.map((type) => {
      if (type === 'array') return arrayText(keywords, context);
      return type === 'object' ? objectText(keywords, context) : textOf(type, context);
    }),
  );
}

function referenceText(reference: string, context: Context): string {
  const target = targetOf(reference, context.root);
  if (target !== undefined && !context.isBehindReference) {
    return textOf(target, { ...context, isBehindReference: true });
  }
  if (reference === '#') return namedTypes({ type: keywordsOf(target).type }, context);
  return reference.replace(/^#.*\//, '');
}

/** The type that the schema's own keywords give, apart from the schemas that it combines. */
function ownText(keywords: Keywords, context: Context): string {
  const values = 'const' in keywords ? [keywords.const] : keywords.enum;
  if (Array.isArray(values)) return unionOf(values.map((value) => JSON.stringify(value)));
  if ('instanceof' in keywords) return unionOf(listed(keywords.instanceof).map(String));
  if (typeof keywords.standard === 'string') return `${keywords.standard} schema`;
  return namedTypes(keywords, context);
}

function textOf(schema: Json, context: Context): string {
  if (schema === false) return 'never';
  if (typeof schema === 'string') return schema.replace(/\?\s*$/, '').replace(/ *\| */g, ' | ');
  const keywords = keywordsOf(schema);
  const { $ref, anyOf, oneOf, allOf, nullable } = keywords;
  const unions = [anyOf, oneOf].filter((branches) => Array.isArray(branches));
  const all = [
    ownText(keywords, context),
    typeof $ref === 'string' ? referenceText($ref, context) : 'any',
    ...[...listed(allOf), ...listed(keywords.extends)].map((part) => textOf(part, context)),
    ...unions.map((branches) =>
      unionOf(branches.map((branch) => textOf(branch, { ...context, isBranch: true }))),
    ),
  ];
  const known = [...new Set(all)].filter((type) => type !== 'any');
  const type = known.length > 1 ? known.map(grouped).join(' & ') : (known[0] ?? 'any');
  return nullable === true ? `${type} | null` : type;
}

/** A schema's type, written much as TypeScript would: `string[]`, `"a" | "b"`. */
export function typeText(schema: Json, root: Json = schema): string {
  return textOf(schema, { root, isBranch: false, isBehindReference: false });
}
