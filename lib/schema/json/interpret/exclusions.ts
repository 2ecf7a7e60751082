import { listOf, quote } from '../../../errors/text';
import { readProperty } from '../../../support/properties';
import { asksOnlyFor, conjunctsOf, type Constraint, type Node } from '../graph/node';
import { reach } from '../graph/walks';

// The words for keys that exclude each other, which a schema says by `not` or `oneOf` over `required`.

const ABOUT_KEYS = new Set<Constraint>([
  'typeChecks',
  'required',
  'references',
  'allOf',
  'choices',
]);

function requiredKeys(node: Node): string[] {
  return reach(node, conjunctsOf).flatMap(({ required }) => required);
}

/** The keys by which an object passes a schema that asks for nothing else. */
function keysThatPass(node: Node, value: object): string[] | undefined {
  const conjuncts = reach(node, conjunctsOf);
  const keys = requiredKeys(node);
  if (!conjuncts.every((conjunct) => asksOnlyFor(conjunct, ABOUT_KEYS))) return undefined;
  if (keys.some((key) => readProperty(value, key) === undefined)) return undefined;
  for (const { branches } of conjuncts.flatMap(({ choices }) => choices)) {
    const more = branches.map((branch) => keysThatPass(branch, value)).find(Boolean);
    if (!more) return undefined;
    keys.push(...more);
  }
  return keys;
}

function mustNotHave(keys: readonly string[]): string {
  const together = ['', '', 'both '][keys.length] ?? 'all of ';
  return `must not have ${together}${listOf(keys.map(quote), 'and')}`;
}

/** For an object that passes the schema under `not`. */
export function wordExcludedKeys(negated: Node, value: object): string | undefined {
  const keys = [...new Set(keysThatPass(negated, value))];
  return keys.length > 0 ? mustNotHave(keys) : undefined;
}

/** For an object that passes two branches of a `oneOf`, each of which requires a key of its own. */
export function wordRivalKeys(branches: readonly Node[]): string | undefined {
  const [first = [], second = []] = branches.map(requiredKeys);
  const one = first.find((key) => !second.includes(key));
  const other = second.find((key) => !first.includes(key));
  return one === undefined || other === undefined ? undefined : mustNotHave([one, other]);
}
