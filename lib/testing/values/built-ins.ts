// The values that JSON cannot hold. Each is made only where a schema names its type or its class.
import * as fc from 'fast-check';
import type { Family } from '../../schema/json/keywords/assertion';
import { copy, noteRemake } from '../drawing/copy';
import type { Maker } from '../drawing/draw';
import { constants, mapped } from '../drawing/makers';
import { bigintMaker } from './bigints';
import { bytesMaker, entriesMaker, membersMaker } from './collections';
import { ALL_TIME, makerOfFormat } from './formats';
import { functionMaker, written } from './functions';
import type { Goal } from './goal';
import { boundsOf, multipleMaker, rangeOf } from './numbers';
import { textMaker } from './strings';

export interface Kind {
  /** A type allows the kind where it allows this value. */
  readonly sample: unknown;
  readonly family?: Family;
  readonly iterates?: boolean;
  readonly maker: (goal: Goal) => Maker;
}

/** A kind whose values `build` makes from plainer ones. `write` gives one's source text. */
function built<Plain>(
  plainest: Plain,
  plainMaker: (goal: Goal) => Maker<Plain>,
  build: (plain: Plain) => object,
  write?: (source: string) => string,
): Kind {
  const remake = (plain: Plain) => (): object => {
    const value = build(copy(plain) as Plain);
    return write ? written(value, () => write(fc.stringify(plain))) : value;
  };
  return {
    sample: build(plainest),
    maker: (goal) =>
      mapped(plainMaker(goal), (plain) => noteRemake(remake(plain)(), remake(plain))),
  };
}

function timeMaker(goal: Goal): Maker<number> {
  const [first = 0, last = 0] = ALL_TIME;
  const [least, most] = rangeOf(boundsOf(goal, 'date'), 8.64e15);
  const from = Math.max(least, most < first ? -8.64e15 : first);
  const to = Math.min(most, least > last ? 8.64e15 : last);
  return multipleMaker([from, to], goal.asked<number>('multipleOf', 'date')[0] ?? 1);
}

const TYPED_ARRAYS = [
  Uint8Array,
  Uint8ClampedArray,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
];
const ERRORS = [Error, TypeError, RangeError, SyntaxError];

const anything = (goal: Goal): Maker => goal.makerFor([]);
const text = (): Maker<string> => textMaker();
const fromBytes = (build: (bytes: number[]) => object, write?: (source: string) => string): Kind =>
  built([], bytesMaker, build, write);

async function* nothingLater(): AsyncGenerator {}

export const BUILT_IN_KINDS: readonly Kind[] = [
  { sample: undefined, maker: () => constants(undefined) },
  { sample: Infinity, maker: () => constants(Infinity, -Infinity) },
  { sample: 0n, maker: bigintMaker },
  { sample: Symbol(), maker: () => mapped(text(), Symbol) },
  { sample: () => undefined, maker: functionMaker },
  built(0, timeMaker, (time) => new Date(time)),
  built(
    '',
    () => makerOfFormat('regex'),
    RegExp,
    (source) => `new RegExp(${source})`,
  ),
  built(
    [],
    (goal) => membersMaker(goal, 'set'),
    (members) => new Set(members),
  ),
  built([], entriesMaker, (entries) => new Map(entries)),
  ...TYPED_ARRAYS.map((Class) => fromBytes((bytes) => new Class(bytes))),
  ...[BigInt64Array, BigUint64Array].map((Class) =>
    fromBytes((bytes) => new Class(bytes.map(BigInt))),
  ),
  fromBytes((bytes) => Buffer.from(bytes)),
  fromBytes(
    (bytes) => Uint8Array.from(bytes).buffer,
    (source) => `Uint8Array.from(${source}).buffer`,
  ),
  built(
    'http://a.test',
    () => makerOfFormat('url'),
    (url) => new URL(url),
    (source) => `new URL(${source})`,
  ),
  ...ERRORS.map((Class) => built('', text, Class, (source) => `new ${Class.name}(${source})`)),
  built(
    null,
    anything,
    (value) => Promise.resolve(value),
    (source) => `Promise.resolve(${source})`,
  ),
  built(
    null,
    () => constants(null),
    () => new AbortController().signal,
    () => 'new AbortController().signal',
  ),
  {
    ...built(
      null,
      anything,
      (item) => [item].values(),
      (source) => `[${source}].values()`,
    ),
    iterates: true,
  },
  {
    ...built(
      null,
      () => constants(null),
      nothingLater,
      () => '(async function* () {})()',
    ),
    iterates: true,
  },
];
