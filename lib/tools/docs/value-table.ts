import type { Json } from '../../schema/check';
import { code, table } from './markdown';
import { member } from './names';
import { notesOn } from './notes';
import { type Keywords, merged, partsOf, propertiesOf } from './schema-reading';
import { typeText } from './type-text';

export interface Value {
  readonly name: string;
  readonly schema: Json;
  /** The schema that a `$ref` in `schema` starts from. */
  readonly root: Json;
  readonly required: boolean | undefined;
  /** Stands where the schema says nothing. */
  readonly fallbackNote?: string;
}

type Row = readonly string[];

/** @param expanded A schema that is shared or recursive has its properties listed once. */
function rowsInside({ name, schema, root }: Value, expanded: Set<Keywords>): Row[] {
  const parts = partsOf(schema, root).filter((part) => !expanded.has(part));
  for (const part of parts) expanded.add(part);
  const properties = propertiesOf(parts).flatMap(({ key, ...property }) =>
    rowsOf({ name: member(name, key), root, ...property }, expanded),
  );
  const inItems = parts.flatMap(({ items }) => {
    if (items === undefined || Array.isArray(items)) return [];
    const item = { name: `${name}[]`, schema: items, root, required: undefined };
    const hasNotes = notesOn(merged(partsOf(items, root))) !== '';
    return hasNotes ? rowsOf(item, expanded) : rowsInside(item, expanded);
  });
  return [...properties, ...inItems];
}

/** @param type As the table shows it. */
function defaultText(keywords: Keywords, type: string): string {
  // JSON has no infinity, so a signature holds it as a string.
  const text = 'default' in keywords ? JSON.stringify(keywords.default) : undefined;
  if (text) return code(/\binfinity\b/.test(type) ? text.replace(/^"(-?Infinity)"$/, '$1') : text);
  return 'makeDefault' in keywords ? 'Made at each call' : '';
}

function rowsOf(value: Value, expanded: Set<Keywords>): Row[] {
  const { name, schema, root, required, fallbackNote = '' } = value;
  const keywords = merged(partsOf(schema, root));
  const type = typeText(schema, root);
  const row = [
    code(name),
    code(type),
    required === undefined ? '' : required ? 'yes' : 'no',
    defaultText(keywords, type),
    notesOn(keywords) || fallbackNote,
  ];
  return [row, ...rowsInside(value, expanded)];
}

const COLUMNS = ['Type', 'Required', 'Default', 'Description'];

/** A row for each parameter, and for each property inside it. */
export function parameterTable(parameters: readonly Value[]): string {
  const rows = parameters.flatMap((parameter) => rowsOf(parameter, new Set()));
  return table(['Parameter', ...COLUMNS], rows);
}

/** A row for each property of a result. Its defaults are never filled, so they are not shown. */
export function propertyTable(schema: Json): string {
  const rows = rowsInside({ name: '', schema, root: schema, required: true }, new Set());
  return table(
    ['Property', ...COLUMNS],
    rows.map((row) => row.with(1 + COLUMNS.indexOf('Default'), '')),
  );
}
