import { AsyncLocalStorage } from 'node:async_hooks';
import type { CallSettings } from '../../call/report';

const ON = { disabled: false, enforce: true } as const;

const isInsideCheck = new AsyncLocalStorage<true>();
/** The settings that are held, each with the number of `check`s that hold it. */
const holds = new Map<CallSettings, { count: number; kept: Pick<CallSettings, keyof typeof ON> }>();

/** The settings of an instance, which those of a wrapper with overrides inherit from. */
function sharedPartOf(settings: CallSettings): CallSettings {
  const isShared = Object.hasOwn(settings, 'codegen');
  return isShared ? settings : sharedPartOf(Object.getPrototypeOf(settings) as CallSettings);
}

function hold(settings: CallSettings): void {
  const known = holds.get(settings);
  if (known) {
    known.count++;
    return;
  }
  const kept = { disabled: settings.disabled, enforce: settings.enforce };
  holds.set(settings, { count: 1, kept });
  for (const key of ['disabled', 'enforce'] as const) {
    Object.defineProperty(settings, key, {
      get: () => (isInsideCheck.getStore() ? ON[key] : kept[key]),
      // A wrapper's overrides are assigned to an object that inherits this setter.
      set(this: CallSettings, value: boolean) {
        if (this === settings) kept[key] = value;
        else Object.defineProperty(this, key, { value, writable: true, enumerable: true });
      },
    });
  }
}

function release(settings: CallSettings): void {
  const known = holds.get(settings);
  if (!known || --known.count > 0) return;
  holds.delete(settings);
  for (const [key, value] of Object.entries(known.kept)) {
    Object.defineProperty(settings, key, { value, writable: true });
  }
  if (holds.size === 0) isInsideCheck.disable();
}

/**
 * Runs `work` with checks on in all that it calls: other wrappers, invariants and statements. The
 * rest of the program sees its own settings, meanwhile and afterwards.
 */
export async function withChecksOn<Result>(
  all: readonly CallSettings[],
  work: () => Promise<Result>,
): Promise<Result> {
  const off = all.map(sharedPartOf).filter((one) => holds.has(one) || one.disabled || !one.enforce);
  if (off.length === 0) return work();
  off.forEach(hold);
  try {
    return await isInsideCheck.run(true, work);
  } finally {
    off.forEach(release);
  }
}
