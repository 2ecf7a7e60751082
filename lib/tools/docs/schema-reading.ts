import type { Json } from '../../schema/check';

export type Keywords = Readonly<Partial<Record<string, Json>>>;

export function keywordsOf(schema: Json | undefined): Keywords {
  return typeof schema === 'object' && schema !== null && !Array.isArray(schema) ? schema : {};
}

/** A keyword that takes one value or a list of them, as a list. */
export function listed(value: Json | undefined): Json[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

export function tupleOf({ prefixItems, items }: Keywords): Json[] | undefined {
  return [prefixItems, items].find((value) => Array.isArray(value));
}

/** What a `$ref` leads to inside `root`. A signature does not hold the schemas of defined names. */
export function targetOf(reference: Json | undefined, root: Json): Json | undefined {
  if (typeof reference !== 'string' || !/^#(?:\/|$)/.test(reference)) return undefined;
  let target: Json | undefined = root;
  for (const step of reference.split('/').slice(1)) {
    const key = decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~');
    target = (Object(target) as Keywords)[key];
  }
  return target;
}

/** The schema, then each that must hold with it through `$ref`, `allOf` or `extends`. */
export function partsOf(schema: Json, root: Json): Keywords[] {
  const parts = new Set([keywordsOf(schema)]);
  for (const part of parts) {
    const others = [targetOf(part.$ref, root), ...listed(part.allOf), ...listed(part.extends)];
    for (const other of others) if (other !== undefined) parts.add(keywordsOf(other));
  }
  return [...parts];
}

/** The keywords of all the parts, where the nearest part wins. */
export function merged(parts: readonly Keywords[]): Keywords {
  return parts.reduce((nearer, further) => ({ ...further, ...nearer }));
}

export interface Property {
  readonly key: string;
  readonly schema: Json;
  /** Absent where a signature does not show it. */
  readonly required: boolean | undefined;
}

export function namesUndefined(typeName: string): boolean {
  return /\?\s*(?:\||$)|(?:^|\|)\s*undefined\s*(?:\||$)/.test(typeName.replace(/\(.*\)\[\]/, ''));
}

function requiresItself(schema: Json): boolean | undefined {
  if (typeof schema === 'string') return !namesUndefined(schema);
  const keywords = keywordsOf(schema);
  if (typeof keywords.required === 'boolean') return keywords.required;
  // A class, which is required, looks like the keyword `instanceof`, which is not.
  if ('standard' in keywords || Object.keys(keywords).join() === 'instanceof') return undefined;
  return 'predicate' in keywords;
}

export function propertiesOf(parts: readonly Keywords[]): Property[] {
  const required = new Set(parts.flatMap((part) => listed(part.required)));
  const schemas = new Map<string, Json[]>();
  for (const part of parts) {
    for (const [key, schema] of Object.entries(keywordsOf(part.properties)) as [string, Json][]) {
      schemas.set(key, [...(schemas.get(key) ?? []), schema]);
    }
  }
  for (const key of required)
    if (typeof key === 'string' && !schemas.has(key)) schemas.set(key, []);
  return Array.from(schemas, ([key, allOf]) => {
    const answers = allOf.map(requiresItself);
    const isRequired = required.has(key) || answers.includes(true);
    return {
      key,
      schema: allOf.length === 1 ? (allOf[0] as Json) : { allOf },
      required: isRequired || (answers.includes(undefined) ? undefined : false),
    };
  });
}
