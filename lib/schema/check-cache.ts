import { isReference } from '../support/values';
import type { Check } from './check';
import { fromTokens } from './snapshot';
import { type Tokens, type TokenSink, writeTokens } from './tokens';

const MAX_CHECKS = 1000;
const MAX_WEIGHT = 100_000;
const CHARACTERS_PER_TOKEN = 32;

/** A fork in a tree of tokens. Most have one way on, which needs no `Map`. */
class Branch {
  check: Check | undefined;
  #firstToken: unknown;
  #first: Branch | undefined;
  #others: Map<unknown, Branch> | undefined;
  /** All that lies past a predicate or a class goes when the user lets go of that. */
  #byReference: WeakMap<object, Branch> | undefined;

  constructor(
    readonly parent?: Branch,
    readonly token?: unknown,
  ) {}

  /** The tokens that lead here. */
  tokens(): unknown[] {
    const tokens: unknown[] = [];
    for (let { parent, token } = this as Branch; parent; { parent, token } = parent) {
      tokens.push(token);
    }
    return tokens.reverse();
  }

  follow(token: unknown): Branch | undefined {
    if (token === this.#firstToken) return this.#first;
    return isReference(token) ? this.#byReference?.get(token) : this.#others?.get(token);
  }

  grow(token: unknown): Branch {
    const branch = new Branch(this, token);
    if (isReference(token)) (this.#byReference ??= new WeakMap()).set(token, branch);
    // NaN is not `===` to itself, but a `Map` finds it.
    else if (this.#first || Number.isNaN(token)) (this.#others ??= new Map()).set(token, branch);
    else [this.#firstToken, this.#first] = [token, branch];
    return branch;
  }
}

function weightOf(tokens: Tokens): number {
  let weight = tokens.length;
  for (const token of tokens) {
    if (typeof token === 'string') weight += token.length / CHARACTERS_PER_TOKEN;
  }
  return weight;
}

/** Follows tokens down the tree as they come, and so needs no list of them until one is new. */
class Search implements TokenSink {
  #branch: Branch;
  #tokens: unknown[] | undefined;

  constructor(root: Branch) {
    this.#branch = root;
  }

  push(token: unknown): void {
    const next = this.#tokens ? undefined : this.#branch.follow(token);
    if (next) this.#branch = next;
    else this.tokens().push(token);
  }

  check(): Check | undefined {
    return this.#tokens ? undefined : this.#branch.check;
  }

  tokens(): unknown[] {
    return (this.#tokens ??= this.#branch.tokens());
  }
}

/** Checks by the structure of their schemas. It starts afresh when it is full. */
export class CheckCache {
  readonly #read: (snapshot: unknown) => Check;
  #root = new Branch();
  #checks = 0;
  #weight = 0;

  /** @param read Makes the check for the snapshot of a schema that is not in the cache. */
  constructor(read: (snapshot: unknown) => Check) {
    this.#read = read;
  }

  checkOf(schema: unknown): Check {
    const named = typeof schema === 'string' ? this.#root.follow(schema)?.check : undefined;
    if (named) return named;
    const search = new Search(this.#root);
    writeTokens(schema, search);
    return search.check() ?? this.#add(search.tokens());
  }

  #add(tokens: Tokens): Check {
    const check = this.#read(fromTokens(tokens));
    const weight = weightOf(tokens);
    // A function or a Standard Schema is like no other, so it would only push the others out.
    if (weight > MAX_WEIGHT || isReference(tokens[0])) return check;
    if (this.#checks === MAX_CHECKS || this.#weight + weight > MAX_WEIGHT) {
      [this.#root, this.#checks, this.#weight] = [new Branch(), 0, 0];
    }
    this.#checks++;
    this.#weight += weight;
    let branch = this.#root;
    for (const token of tokens) branch = branch.follow(token) ?? branch.grow(token);
    return (branch.check = check);
  }
}
