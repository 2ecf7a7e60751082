type Member<Holder, Key> = Key extends keyof Holder ? Holder[Key] : unknown;

type Follow<Holder, Pointer> = Pointer extends `${infer Key}/${infer Rest}`
  ? Follow<Member<Holder, Key>, Rest>
  : Member<Holder, Pointer>;

/** The schema that a `$ref` leads to inside `Root`. A name given to `define` stays a name. */
export type Target<Reference, Root> = Reference extends '#'
  ? Root
  : Reference extends `#/${infer Pointer}`
    ? Follow<Root, Pointer>
    : // TypeBox's `Cyclic` names its parts by their keys.
      Root extends { '~kind': 'Cyclic'; $defs: infer Parts }
      ? Reference extends keyof Parts
        ? Parts[Reference]
        : Reference
      : Reference;

/** The schema in which the `$ref`s under `S` are looked up. */
export type RootFor<S, Root> = S extends { $id: `${infer First}${string}` }
  ? First extends '#'
    ? Root
    : S
  : S extends { '~kind': 'Cyclic' }
    ? S
    : Root;
