import { quote } from '../../../errors/text';
import { present } from '../../../support/collections';
import { warnOnce } from '../read/inapplicable';
import { definitionFailureAt } from './linker';
import { environmentOf, isFalse, type Node, partsInPlace } from './node';
import { reach } from './walks';
import { partsOfTheWhole } from './or-null';

function describes({ properties, patternProperties }: Node, key: string): Node[] {
  const matching = patternProperties.filter(([pattern]) => pattern.test(key));
  return present([properties.get(key), ...matching.map(([, node]) => node)]);
}

function forbids(node: Node, key: string): boolean {
  const { propertyNames: names } = node;
  const tests =
    names && !names.traits.runsUserCode ? [...names.typeChecks, ...names.assertions] : [];
  if (tests.some(({ test }) => !test(key))) return true;
  const own = describes(node, key);
  if (own.length > 0) return own.some(isFalse);
  if (isFalse(node.additionalProperties)) return true;
  const evaluates = (part: Node): unknown => part.additionalProperties ?? describes(part, key)[0];
  return isFalse(node.unevaluatedProperties) && !reach(node, partsInPlace).some(evaluates);
}

function hasShorthand({ shorthand }: Node): boolean {
  return shorthand !== undefined;
}

/** Among rival branches, a primitive could be meant for another one. */
export function warnOfIdleShorthand(root: Node): void {
  if (!reach(root, partsInPlace).some(hasShorthand)) return;
  const problem = 'has "shorthand" in a branch, where it has no effect; put it beside the union';
  warnOnce(problem, [], environmentOf(root));
}

/** The key that a primitive stands for, or a `DefinitionFailure` where no such object could pass. */
export function shorthandOf(root: Node): string | undefined {
  const conjuncts = reach(root, partsOfTheWhole);
  const owner = conjuncts.find(hasShorthand);
  if (!owner) return undefined;
  const key = owner.shorthand as string;
  const refuse = (problem: string): never => {
    throw definitionFailureAt(owner.location, problem, ['shorthand']);
  };
  const takesObject = ({ types }: Node): boolean =>
    types?.some(({ runsUserCode, test }) => runsUserCode === true || test({})) ?? true;
  if (!conjuncts.every(takesObject))
    refuse('stands for a plain object; give its schema the type "object"');
  if (conjuncts.some((node) => forbids(node, key))) {
    refuse(
      `names ${quote(key)}, which its schema forbids; allow that key under "properties", or name another`,
    );
  }
  return key;
}
