/** The built-in annotations only check a value. A defined name may also fill or change it. */
export const BUILT_IN_ANNOTATIONS: readonly string[] = [
  ...['string', 'number', 'integer', 'boolean', 'object', 'array', 'null', 'function', 'plain'],
  ...['date', 'regexp', 'bigint', 'symbol', 'undefined', 'any'],
  ...['bool', 'hash', 'iterable', 'truthy', 'falsy', 'defined', 'notnull', 'safe', 'contract'],
];

/** The names in an annotation such as `@user[]|null`. */
export function namesIn(annotation: string): string[] {
  return annotation.match(/[^@|?[\]()\s]+/g) ?? [];
}
