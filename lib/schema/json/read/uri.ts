/** The base of a schema that has no `$id`, under which a name such as `user` is a URI too. */
export const NO_BASE = 'qualify:/';

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The fragment is decoded, and without its `#`. */
export function splitFragment(reference: string): [before: string, fragment: string] {
  const [before = '', ...after] = reference.split('#');
  return [before, decoded(after.join('#'))];
}

/** The absolute URI, without a fragment. */
export function resolveUri(reference: string, base: string): string {
  const [path] = splitFragment(reference);
  try {
    return path === '' ? base : new URL(path, base).href;
  } catch {
    // A base such as a URN has no path to be relative to.
    return NO_BASE + path;
  }
}
