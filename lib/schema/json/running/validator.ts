import { MOST_FAULTS } from '../../../errors/failure';
import type { Fault } from '../../../errors/issue';
import type { Verdict } from '../../check';
import { TOO_DEEP } from '../../kinds/type-name-judge';
import { TooDeep } from '../../runtime/depth';
import { UnawaitableCheck } from '../../runtime/unawaitable';
import { type Node, partsOf } from '../graph/node';
import { rewrite } from '../rewrite/rewrite';
import { toFault, withMessage } from './finding';
import { Frame } from './frame';
import { linkerFor } from './linkers';

export type Validator = (value: unknown) => Verdict;

type FindFaults = (value: unknown) => readonly Fault[] | undefined;

/** Whether a node has only keywords that look at the value itself, and so needs no compiling. */
export function isFlat(node: Node): boolean {
  const { required, dependencies, userChecks, refinements } = node;
  const lists = [partsOf(node), required, dependencies, userChecks, refinements];
  return lists.every(({ length }) => length === 0) && !node.refusesUndefinedProperties;
}

function direct({ gates, assertions, errorMessage }: Node): FindFaults {
  return (value) => {
    const gate = gates.find(({ test }) => !test(value));
    const broken = gate ? [gate] : assertions.filter(({ test }) => !test(value));
    if (broken.length === 0) return undefined;
    return broken.map(({ report }) => withMessage(report(value, []), errorMessage));
  };
}

/** The parts of an `allOf` often ask the same. A full list stays so, to show that it was cut off. */
function withoutRepeats(faults: Fault[]): Fault[] {
  if (faults.length === 1 || faults.length === MOST_FAULTS) return faults;
  const textOf = ({ keyword, expected, path }: Fault): string =>
    JSON.stringify([keyword, expected, path.map(String)]);
  return [...new Map(faults.map((fault) => [textOf(fault), fault])).values()];
}

function compiled(node: Node, isArgumentList: boolean): FindFaults {
  const { schemas, values } = rewrite(node, isArgumentList);
  const routines = linkerFor(schemas)(values);
  return (value) => {
    const errors = new Frame(routines).call(0, value, [], MOST_FAULTS);
    return errors ? withoutRepeats(errors.map(toFault)) : undefined;
  };
}

/** Judges a value by every keyword, and words its faults. This is where Ajv may be loaded. */
export function validatorOf(node: Node, isArgumentList = false): Validator {
  const findFaults = isFlat(node) ? direct(node) : compiled(node, isArgumentList);
  return (value) => {
    try {
      const faults = findFaults(value);
      return faults && { kind: 'failed', faults };
    } catch (thrown) {
      if (thrown instanceof UnawaitableCheck) return { kind: 'unawaitable' };
      if (thrown instanceof TooDeep) return TOO_DEEP;
      throw thrown;
    }
  };
}
