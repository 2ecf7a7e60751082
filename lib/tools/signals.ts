const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

// Taken now, since a module that a command loads may install fake timers.
const { setImmediate } = globalThis;

/** Node delivers signals as its event loop polls, which it surely does between two immediates. */
export function letSignalsIn(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}

function endBy(signal: NodeJS.Signals): void {
  process.off(signal, endBy);
  process.kill(process.pid, signal);
}

/** Until the current synchronous work is done, a signal waits before it ends the process. */
export function holdSignals(): void {
  for (const signal of SIGNALS) process.on(signal, endBy);
  void letSignalsIn().then(() => {
    for (const signal of SIGNALS) process.off(signal, endBy);
  });
}
