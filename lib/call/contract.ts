import { type Entry, noteCallSite } from '../errors/stack';
import { printable } from '../errors/text';
import type { Signature } from '../signature/signature';
import { Slots } from '../signature/slots';
import type { Overrides } from '../signature/terms';
import type { Callable } from '../support/values';
import type { CallSettings, AnyContract } from './report';

/** Settings that follow `shared` as it changes, except where they are overridden. */
export function settingsWith(shared: CallSettings, overrides: Overrides | undefined): CallSettings {
  return overrides ? Object.assign(Object.create(shared) as CallSettings, overrides) : shared;
}

/** How messages show a function: by its name, or else by where `entry` was called to wrap it. */
export function labelAt(name: string, entry: Entry): () => string {
  if (name !== '') return () => `${printable(name)}()`;
  const siteOf = noteCallSite(entry);
  return () => {
    const site = siteOf();
    return site === undefined ? 'anonymous function' : `function at ${printable(site)}`;
  };
}

/** One wrapper's state: its signature, its body and whom it answers to. */
export class Contract implements AnyContract {
  /** It is the body only until the wrapper has been made. */
  wrapper: Callable;
  functionName: string;
  swapsBlame = false;
  outerIndex: number | undefined;
  hasWarned = false;
  hasWarnedOfSecondCallback = false;
  /** Arguments that count towards `min` and `max` though the caller does not pass them. */
  impliedArguments = 0;
  /** How many more calls take the plain path. Code repays its writing only if it is run again. */
  coldCalls = 1;
  #slots: Slots | undefined;

  constructor(
    readonly signature: Signature,
    readonly body: Callable,
    public settings: CallSettings,
    public label: () => string,
  ) {
    this.wrapper = body;
    this.functionName = signature.name;
  }

  /** Throws a `DefinitionFailure` for what only a compile can find, until that is mended. */
  get slots(): Slots {
    return (this.#slots ??= new Slots(this.signature));
  }
}
