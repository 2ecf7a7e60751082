/* global document */
import { runCases } from '../shared/cases.cjs';

function evaluates() {
  try {
    return new Function('return true')();
  } catch (error) {
    if (error instanceof EvalError) return false;
    throw error;
  }
}

/** Violations arrive late but in order, so one made on purpose shows that the others are in. */
function flushViolations() {
  return new Promise((resolve) => {
    document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
      if (blockedURI === 'inline') resolve();
    });
    document.head.append(Object.assign(document.createElement('script'), { text: ';' }));
  });
}

/** Runs the cases, and logs how many passed, the violations so far and whether `eval` works. */
export async function report(cases) {
  const passed = await runCases(cases);
  if (evaluates()) {
    console.info(JSON.stringify({ passed, evaluates: true }));
    return;
  }
  await flushViolations();
  // The last two are this file's own.
  const violations = globalThis.violations.slice(0, -2);
  console.info(JSON.stringify({ passed, violations, evaluates: false }));
}
