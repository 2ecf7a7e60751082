// A spec may install fake timers for the function under test, and `check` needs the real ones.
import { performance } from 'node:perf_hooks';
import { clearTimeout, setTimeout } from 'node:timers';

const timers = { setTimeout, clearTimeout };

export const now = performance.now.bind(performance);

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => timers.setTimeout(resolve, milliseconds));
}

/** Whether `work`, which never rejects, ends in time. */
export function endsWithin(milliseconds: number, work: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = timers.setTimeout(resolve, milliseconds, false);
    void work.then(() => {
      timers.clearTimeout(timer);
      resolve(true);
    });
  });
}
