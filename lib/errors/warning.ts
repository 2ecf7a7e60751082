interface Host {
  process?: { emitWarning?: (warning: Error | string) => void };
  console: { warn: (warning: unknown) => void };
}

/** Shows a warning the way the host does: as a process warning, or else on the console. */
export function warn(warning: unknown): void {
  const host: Host = globalThis;
  if (host.process?.emitWarning && (warning instanceof Error || typeof warning === 'string')) {
    // Node refuses an error of another realm, which is what a test runner's sandbox makes.
    try {
      host.process.emitWarning(warning);
      return;
    } catch {
      // The console takes anything.
    }
  }
  host.console.warn(warning);
}
