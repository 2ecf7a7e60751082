import { conjunctsOf, type Node } from '../graph/node';
import { all, type Code, demand, REFUSE } from './code';
import type { Target } from './target';

/**
 * A branch that fails leaves its own block, and not the function. `anyOf: ['string', 'null']` gives:
 *
 *     value0: {
 *       value1: { if (!(typeof value === 'string')) break value1; break value0; }
 *       value2: { if (!(value === null)) break value2; break value0; }
 *       return false;
 *     }
 */
export function writeLogic({ node, variable, writer }: Target): Code {
  const { choices, negations, conditional } = node;

  /** Runs `onPass` where the value passes the branch, and otherwise goes on. */
  function attempt(branch: Node, onPass: Code): Code {
    const label = writer.variable();
    const code = writer.writeBranch(branch, variable).replaceAll(REFUSE, `break ${label};`);
    return `${label}: {\n${code}\n${onPass}\n}`;
  }

  /** Asks for `then` where the value passes one of the branches, and for `otherwise` where not. */
  function ifAny(branches: readonly Node[], then: Code, otherwise: Code): Code {
    const label = writer.variable();
    const attempts = branches.map((branch) => attempt(branch, `${then}break ${label};`));
    return `${label}: {\n${all(attempts)}\n${otherwise}\n}`;
  }

  function exactlyOne(branches: readonly Node[]): Code {
    const count = writer.variable();
    const attempts = branches.map((branch) => attempt(branch, `${count}++;`));
    return all([`let ${count} = 0;`, ...attempts, demand(`${count} === 1`)]);
  }

  const outcome = (part: Node | undefined): Code =>
    part ? writer.writeBranch(part, variable) : '';
  return all([
    ...conjunctsOf(node).map((conjunct) => writer.write(conjunct, variable)),
    ...choices.map(({ keyword, branches }) =>
      keyword === 'oneOf' ? exactlyOne(branches) : ifAny(branches, '', REFUSE),
    ),
    ...negations.map((negation) => attempt(negation.node, REFUSE)),
    conditional
      ? ifAny([conditional.test], outcome(conditional.then), outcome(conditional.otherwise))
      : '',
  ]);
}
