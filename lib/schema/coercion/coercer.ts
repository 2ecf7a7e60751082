import { isStackOverflow, MAX_LEVELS, TooDeep } from '../../support/depth';
import { readProperty } from '../../support/properties';
import { isObject, isPrimitive, isReference } from '../../support/values';
import { withChanges } from '../json/defaults/copy';
import { type Choice, type Node } from '../json/graph/node';
import { tagsOf } from '../json/graph/outline';
import { shorthandOf } from '../json/graph/shorthand';
import { type Member, membersOf } from './members';
import { hasShape, namedTypesOf, shapeConjunctsOf } from './shape';
import { IN_JSON, IN_TEXT } from './spellings';

/** Where a value comes from: JSON lacks only dates and bigints, and text has nothing but strings. */
export type Source = 'json' | 'text';

export type Coercer = (value: unknown) => unknown;

/** One run over one value. It never changes the value, and copies only what holds a change. */
class Coercion {
  readonly #copies = new Map<Node, Map<unknown, unknown>>();
  readonly #madeLists = new Set<object>();
  #level = 0;

  constructor(private readonly source: Source) {}

  // A value may be 1,000 levels deep, so the next three methods keep their frames on the stack small.

  /** @param mayWrap False for the item of a list that was just made, or lists could nest without end. */
  read(node: Node, value: unknown, mayWrap: boolean): unknown {
    return this.#asWhole(node, value, this.#inside(node, value), mayWrap);
  }

  /** Reads the parts of an object or an array, once however many ways lead to it. */
  #inside(node: Node, value: unknown): unknown {
    if (isPrimitive(value) || node.traits.isLeaf) return value;
    const copies = this.#copies.get(node) ?? new Map<unknown, unknown>();
    this.#copies.set(node, copies);
    if (!copies.has(value))
      copies.set(value, this.#byLogic(node, this.#byMembers(node, value as object)));
    return copies.get(value);
  }

  #byMembers(node: Node, value: object): object {
    if (++this.#level > MAX_LEVELS) throw new TooDeep();
    const members = membersOf(shapeConjunctsOf(node), value);
    for (let index = 0; index < members.length; index++) {
      const one = members[index] as Member;
      for (let at = 0; at < one.parts.length; at++) {
        one.member = this.read(one.parts[at] as Node, one.member, !this.#madeLists.has(value));
      }
    }
    this.#level--;
    return withChanges(value, members);
  }

  #byLogic(node: Node, value: unknown): unknown {
    let result = value;
    for (const { choices, dependentSchemas, conditional } of shapeConjunctsOf(node)) {
      for (const choice of choices) result = this.#inBranch(choice, result);
      for (const [key, dependent] of dependentSchemas) {
        if (has(result, key)) result = this.#inside(dependent, result);
      }
      const applying =
        conditional && conditional[hasShape(conditional.test, result) ? 'then' : 'otherwise'];
      if (applying) result = this.#inside(applying, result);
    }
    return result;
  }

  /** @param given The value, with its parts read. */
  #asWhole(node: Node, value: unknown, given: unknown, mayWrap: boolean): unknown {
    if (given === undefined || given === null || Array.isArray(given)) return given;
    const types = namedTypesOf(node);
    const spelled = typeof given === 'string' ? this.#spelledBy(given, types) : [];
    const wraps = mayWrap && this.source === 'text' && types.has('array');
    if ((spelled.length === 0 && !wraps) || hasShape(node, given)) return given;
    const readings = wraps ? [...spelled, this.#asList(node, value)] : spelled;
    const accepted = readings.find((reading) => hasShape(node, reading));
    // Where all fail, the message should speak of a bound or an item, and not of the type.
    return accepted ?? (types.has(typeof given) ? given : readings[0]);
  }

  #spelledBy(text: string, types: ReadonlySet<unknown>): unknown[] {
    return [...(this.source === 'text' ? IN_TEXT : IN_JSON)]
      .map(([type, spelling]) => (types.has(type) ? spelling(text) : undefined))
      .filter((spelled) => spelled !== undefined);
  }

  #asList(node: Node, value: unknown): unknown {
    const list = [value];
    this.#madeLists.add(list);
    return this.#inside(node, list);
  }

  #inBranch({ branches }: Choice, value: unknown): unknown {
    if (branches.some((branch) => hasShape(branch, value))) return value;
    let meant: unknown;
    for (const branch of branches) {
      const reading = this.#inside(branch, value);
      if (reading === value) continue;
      if (hasShape(branch, reading)) return reading;
      if (hasTagsOf(branch, reading)) meant ??= reading;
    }
    // That branch may lack only a default. Otherwise the message is about its real fault.
    return meant ?? value;
  }
}

function has(value: unknown, key: string): boolean {
  return isObject(value) && readProperty(value, key) !== undefined;
}

function hasTagsOf(branch: Node, value: unknown): boolean {
  return [...tagsOf(branch)].every(
    ([key, { constants }]) =>
      !has(value, key) || constants.includes(readProperty(value as object, key)),
  );
}

/** Reads each string that the schema refuses as what it spells, and a lone value as a list of one. */
export function coercerOf(root: Node, source: Source): Coercer {
  const shorthand = shorthandOf(root);
  return (value) => {
    // A shorthand is judged by its property's schema, so that is the one to read it by.
    const isShort = shorthand !== undefined && (value ?? null) !== null && !isReference(value);
    try {
      return new Coercion(source).read(root, isShort ? { [shorthand]: value } : value, true);
    } catch (thrown) {
      // A value that is too deep stays as it is, for its check to refuse.
      if (thrown instanceof TooDeep || isStackOverflow(thrown)) return value;
      throw thrown;
    }
  };
}
