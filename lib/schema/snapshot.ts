import { marks, type Tokens, writeTokens } from './tokens';

/** Builds the schema that the tokens were written from. */
export function fromTokens(tokens: Tokens): unknown {
  const begun: object[] = [];
  let next = 0;

  function takes(mark: symbol): boolean {
    const isNext = tokens[next] === mark;
    if (isNext) next++;
    return isNext;
  }

  function buildArray(): unknown[] {
    // An array that grows by `push` keeps room for 16 more items.
    const array = new Array<unknown>(build() as number);
    begun.push(array);
    for (let index = 0; index < array.length; index++) array[index] = build();
    return array;
  }

  function buildObject(object: Record<PropertyKey, unknown>): object {
    begun.push(object);
    while (!takes(marks.end)) {
      const enumerable = !takes(marks.hidden);
      const key = tokens[next++] as PropertyKey;
      const value = build();
      if (enumerable && !(key in object)) object[key] = value;
      else
        Object.defineProperty(object, key, {
          value,
          enumerable,
          writable: true,
          configurable: true,
        });
    }
    return object;
  }

  function build(): unknown {
    if (takes(marks.object)) return buildObject({});
    if (takes(marks.bare)) return buildObject(Object.create(null) as Record<string, never>);
    if (takes(marks.array)) return buildArray();
    if (takes(marks.again)) return begun[build() as number];
    if (takes(marks.pattern)) return new RegExp(build() as string, build() as string);
    if (takes(marks.date)) return new Date(build() as number);
    return takes(marks.negativeZero) ? -0 : tokens[next++];
  }

  return build();
}

/**
 * A private deep copy of a schema's plain objects and arrays, with TypeBox's hidden members. An
 * object that stands in two places, or inside itself, does so in the copy too. Standard Schemas, a
 * `signature` and a `default` that holds a function are kept by reference, as is any other object but a
 * date or a built-in collection under `const` or `enum`.
 */
export function snapshot(schema: unknown): unknown {
  const tokens: unknown[] = [];
  writeTokens(schema, tokens);
  return fromTokens(tokens);
}
