import { type Entry, noteCallSite } from '../errors/stack';
import { printable } from '../errors/text';
import type { Callable } from '../signature/callable';
import type { Signature } from '../signature/signature';
import { Slots } from '../signature/slots';
import type { Overrides } from '../signature/terms';
import type { CallSettings, Party } from './report';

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
export class Contract implements Party {
  /** It is the body only until the wrapper has been made. */
  wrapper: Callable;
  functionName: string;
  swapsBlame = false;
  outerIndex: number | undefined;
  hasWarned = false;
  hasWarnedOfSecondCallback = false;
  /** Arguments that count towards `min` and `max` though the caller does not pass them. */
  impliedArguments = 0;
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

  /** Throws a `Mistake` for what only a compile can find, until that is mended. */
  get slots(): Slots {
    return (this.#slots ??= new Slots(this.signature));
  }
}
