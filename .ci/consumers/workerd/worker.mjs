import { create } from 'qualify';
import madeAtStart from '../shared/calls.mjs';
import { runCases } from '../shared/cases.cjs';
import { modeCases } from '../shared/modes.cjs';

function evaluates() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

const evaluatedAtStart = evaluates();

export default {
  async test() {
    if (!evaluatedAtStart || evaluates()) throw new Error('This host withdraws no generation');
    const cases = [...madeAtStart, ...modeCases(create)];
    // Enough rounds for the wrappers and their schemas to grow hot.
    for (let round = 0; round < 50; round++) await runCases(cases);
    console.log(`${cases.length} cases pass, with wrappers from before and after the start`);
  },
};
