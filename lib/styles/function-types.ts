/** Any function or class that a style can wrap. */
export type Wrappable = ((...args: never[]) => unknown) | (new (...args: never[]) => unknown);
