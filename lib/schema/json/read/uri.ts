/** The base of a schema that has no `$id`, under which a name such as `user` is a URI too. */
export const NO_BASE = 'qualify:/';

export interface Address {
  /** Absolute, and without a fragment. */
  readonly uri: string;
  /** Decoded, and without its `#`. */
  readonly fragment: string;
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function splitFragment(reference: string): [before: string, fragment: string] {
  const mark = reference.indexOf('#');
  if (mark === -1) return [reference, ''];
  return [reference.slice(0, mark), decoded(reference.slice(mark + 1))];
}

export function resolveUri(reference: string, base: string): Address {
  const [path, fragment] = splitFragment(reference);
  if (path === '') return { uri: base, fragment };
  try {
    return { uri: new URL(path, base).href, fragment };
  } catch {
    // A base such as a URN has no path to be relative to.
    return { uri: `${NO_BASE}${path}`, fragment };
  }
}
