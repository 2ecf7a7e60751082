import type { Check } from './check';
import type { Tokens } from './tokens';

const MOST_CHECKS = 1000;
const MOST_WEIGHT = 100_000;
const CHARACTERS_PER_TOKEN = 32;

/** A place in a tree of tokens. Most have one way on, which needs no `Map`. */
class Branch {
  check: Check | undefined;
  #firstToken: unknown;
  #first: Branch | undefined;
  #others: Map<unknown, Branch> | undefined;

  follow(token: unknown): Branch | undefined {
    return token === this.#firstToken ? this.#first : this.#others?.get(token);
  }

  grow(token: unknown): Branch {
    const branch = new Branch();
    // NaN is not `===` to itself, but a `Map` finds it.
    if (this.#first || Number.isNaN(token)) (this.#others ??= new Map()).set(token, branch);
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

/** Checks by the structure of their schemas. It starts afresh when it is full. */
export class CheckCache {
  #root = new Branch();
  #checks = 0;
  #weight = 0;

  get(tokens: Tokens): Check | undefined {
    let branch: Branch | undefined = this.#root;
    for (let index = 0; branch && index < tokens.length; index++) {
      branch = branch.follow(tokens[index]);
    }
    return branch?.check;
  }

  set(tokens: Tokens, check: Check): void {
    const weight = weightOf(tokens);
    if (weight > MOST_WEIGHT) return;
    if (this.#checks === MOST_CHECKS || this.#weight + weight > MOST_WEIGHT) {
      [this.#root, this.#checks, this.#weight] = [new Branch(), 0, 0];
    }
    this.#checks++;
    this.#weight += weight;
    let branch = this.#root;
    for (const token of tokens) branch = branch.follow(token) ?? branch.grow(token);
    branch.check = check;
  }
}
