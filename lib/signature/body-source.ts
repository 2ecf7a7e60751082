import { nameOf } from '../support/reflection';
import type { Callable } from '../support/values';
import { innermost, sourceOf, wrappingOf } from './callable';
import {
  isClassSource,
  nameCharacterIn,
  type ParameterList,
  scanParameters,
  tokensOf,
} from './parameter-list';

/** Whether the body gets what its wrapper was given, so that its source tells what may be given. */
function passesArgumentsOn(body: Callable): boolean {
  const wrapping = wrappingOf(body);
  if (!wrapping) return true;
  const takesCallback = wrapping.mode === 'async' || wrapping.mode === 'dual';
  return !takesCallback && !wrapping.members && passesArgumentsOn(wrapping.body);
}

/** A direct `eval` can read `arguments` too. */
const REACHES_ARGUMENTS = /\b(?:arguments|eval)\b/;

/** Whether the function's parameters are all that it can see. Where in doubt, they are not. */
function seesOnlyParameters(source: string, name: string): boolean {
  // A sloppy function can also read them through its own name.
  if (source.includes(`${name || 'arguments'}.arguments`)) return false;
  let [previous, scanned, hasListEnded] = ['', 0, false];
  for (const { text, depth, end } of tokensOf(source)) {
    if ((text === 'arguments' || text === 'eval') && previous !== '.') return false;
    hasListEnded ||= depth === 0 && (text === ')' || text === '=>');
    [previous, scanned] = [text, end];
  }
  return hasListEnded && !REACHES_ARGUMENTS.test(source.slice(scanned));
}

/** What a body's source shows. Each part is read when first asked for, which is often never. */
export class BodySource {
  readonly #text: string;
  readonly #name: string;
  readonly #getsAllArguments: boolean;
  #parameters: ParameterList | undefined;
  #visibleArguments: number | undefined;
  #readsCallbackLength: boolean | undefined;

  constructor(body: Callable) {
    // Many closures share one signature, which must keep none of them alive.
    this.#text = sourceOf(body);
    this.#name = nameOf(innermost(body));
    this.#getsAllArguments = passesArgumentsOn(body);
  }

  get isClass(): boolean {
    return isClassSource(this.#text);
  }

  get parameters(): ParameterList {
    return (this.#parameters ??= scanParameters(this.#text));
  }

  /** How many arguments the body can see. It is `Infinity` where the source does not show a limit. */
  get visibleArguments(): number {
    if (this.#visibleArguments !== undefined) return this.#visibleArguments;
    const { names, hasRest } = this.parameters;
    const isLimited =
      names.length > 0 &&
      !hasRest &&
      this.#getsAllArguments &&
      seesOnlyParameters(this.#text, this.#name);
    return (this.#visibleArguments = isLimited ? names.length : Infinity);
  }

  /** Whether the body may read its callback's `length`. A wrong yes only costs a little time. */
  get readsCallbackLength(): boolean {
    return (this.#readsCallbackLength ??= this.#findLengthRead(this.#text));
  }

  #findLengthRead(source: string): boolean {
    if (!source.includes('length')) return false;
    const character = nameCharacterIn(source);
    const wholeName = `(?<!${character})(${character}+)`;
    const matches = (pattern: string) => [...source.matchAll(new RegExp(pattern, 'gu'))];
    const reads = [
      // `name.length` and `name['length']`
      ...matches(String.raw`${wholeName}\s*(?:\??\.\s*length\b|\[['"]length['"]\])`),
      // `{ length } = name`
      ...matches(String.raw`\blength\b[^{}]{0,80}\}\s*=\s*${wholeName}`),
    ];
    const holders = new Set(reads.map(([, name]) => name));
    const { names, hasRest } = this.parameters;
    // Taken from a list, the callback may go by any name.
    if (hasRest || /\barguments\s*[[),]/.test(source)) {
      const isList = (name = ''): boolean => name === 'arguments' || source.includes(`...${name})`);
      return /[\])]\??\.length\b/.test(source) || [...holders].some((name) => !isList(name));
    }
    const callback = names.at(-1);
    const assignments = matches(String.raw`${wholeName}\s*=\s*${wholeName}`);
    const aliases = assignments.filter(([, , value]) => value === callback);
    return holders.has(callback) || aliases.some(([, alias]) => holders.has(alias));
  }
}
