/** A value as JavaScript turns it into text, or its type where that throws. */
export function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return typeof value;
  }
}

/** A schema in the notation of 0.0.5's messages: `{type:"string", required:boolean(true)}`. */
export function showSchema(value: unknown, outer: readonly unknown[] = []): string {
  if (typeof value === 'string') return `"${value}"`;
  if (value === undefined || value === null || typeof value === 'function') return asText(value);
  if (typeof value !== 'object') return `${typeof value}(${asText(value)})`;
  if (outer.includes(value)) return '[circular]';
  const show = (member: unknown): string => showSchema(member, [...outer, value]);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  const members = Object.entries(value).map(([key, member]) => `${key}:${show(member)}`);
  return `{${members.join(', ')}}`;
}
