/** Ends a check that was answered with a promise where none can be awaited. */
export class UnawaitableCheck extends Error {}
