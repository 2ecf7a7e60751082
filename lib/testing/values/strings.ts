import * as fc from 'fast-check';
import type { Made, Maker } from '../drawing/draw';
import { choice, just, listOf, mapMade, shrinkingAs, withBoundaries } from '../drawing/makers';
import { formatMakers } from './formats';
import type { Goal } from './goal';
import { matching } from './patterns';
import { drawSize, MAX_CHARACTERS } from './sizes';

/** A character shrinks towards the start of this. */
const ALPHABET = Array.from(
  'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ' +
    ' -_.,/:;!?"\'`\\|()[]{}<>@#$%^&*+=~\n\téßİж中😀',
);
/** How much of the alphabet a string uses. Few letters make repeats and equal strings. */
const ALPHABET_SIZES = [2, 26, 62, ALPHABET.length, ALPHABET.length];
/** Texts that code often mishandles. */
const AWKWARD = [' ', '0', '😀', 'constructor', '__proto__', ' a  B ', '-1.5'];

const CHARACTERS_FOR_ONE_FUEL = 50;
const TRIES = 20;

function textMade(characters: readonly string[], minLength: number): Made<string> {
  function* smaller(): Iterable<Made<string>> {
    const plain = characters.map(() => 'a');
    if (characters.some((character) => character !== 'a')) yield textMade(plain, minLength);
    const alphabet = [...new Set([...ALPHABET, ...characters])];
    const indexes = characters.map((character) => alphabet.indexOf(character));
    const lists = fc.array(fc.nat(alphabet.length - 1), { minLength, maxLength: indexes.length });
    const spell = (list: number[]): string => list.map((index) => alphabet[index]).join('');
    yield* mapMade(shrinkingAs(lists, indexes), spell).smaller();
  }
  return { value: characters.join(''), smaller };
}

export function textMaker(least = 0, most = Infinity): Maker<string> {
  const random: Maker<string> = (draw) => {
    // The strings of a large value would otherwise all be empty.
    const fewest = draw.isFull && !draw.isSteered ? Math.min(least + draw.below(4), most) : least;
    const length = drawSize(draw, fewest, most, MAX_CHARACTERS);
    const size = draw.leaning === 0 ? 1 : (ALPHABET_SIZES[draw.below(ALPHABET_SIZES.length)] ?? 1);
    draw.spend(length / CHARACTERS_FOR_ONE_FUEL);
    const characters = Array.from({ length }, () => ALPHABET[draw.below(size)] as string);
    return textMade(characters, least);
  };
  const awkward = AWKWARD.map((text) => Array.from(text.padEnd(least, text)))
    .filter(({ length }) => length >= least && length <= most)
    .map((characters) => () => textMade(characters, least));
  const weights = [4 * AWKWARD.length, ...awkward.map(() => 1)];
  const any = choice([random, ...awkward], { weights });
  return (draw) => (draw.leaning === undefined ? any(draw) : random(draw));
}

/** Makes a string longer by repeating a piece of it, or shorter by cutting one out. */
function resized(make: Maker<string>, length: number, least: number): Maker<string> {
  return (draw) => {
    const characters = Array.from(make(draw)?.value ?? '');
    const extra = length - characters.length;
    const at = draw.below(Math.max(Math.min(characters.length, length + 1), 1));
    const added = Array<string>(Math.max(extra, 0)).fill(characters[at] ?? 'a');
    const rest = characters.slice(at + Math.max(-extra, 0));
    draw.spend(length / CHARACTERS_FOR_ONE_FUEL);
    return textMade([...characters.slice(0, at), ...added, ...rest], least);
  };
}

/** One string of each maker, end to end, which is how to match several patterns without anchors. */
function joined(makers: readonly Maker<string>[]): Maker<string> {
  return (draw) => {
    const parts = makers.flatMap((make) => make(draw) ?? []);
    return mapMade(
      listOf(draw.chance(0.5) ? parts : parts.reverse(), () => true),
      (texts) => texts.join(''),
    );
  };
}

export function stringMaker(goal: Goal): Maker<string> {
  const [least, most] = goal.sizes('string');
  if (least > most || least > MAX_CHARACTERS) return () => undefined;
  const sources = [
    ...formatMakers(goal),
    ...goal.asked<RegExp>('expression', 'string').map(matching),
  ];
  const isJudged = goal.nodes.some(({ userChecks }) => userChecks.length > 0);
  const text = textMaker(least, most);
  if (sources.length === 0 && !isJudged) return text;

  const fitting =
    (make: Maker<string>): Maker<string> =>
    (draw) => {
      for (let tried = 0; tried < TRIES && draw.spend(); tried++) {
        const made = tried === 0 ? make(draw) : draw.freely(make);
        if (!made || goal.accepts(made.value)) return made;
      }
      return undefined;
    };
  const shaped = choice(sources.length > 1 ? [...sources, joined(sources)] : sources);
  const ends =
    sources.length > 0 ? [least, most].filter((end) => end > 0 && end <= MAX_CHARACTERS) : [];
  const make = withBoundaries(
    ends.map((end) => fitting(resized(shaped, end, least))),
    [fitting(sources.length > 0 ? shaped : text)],
  );
  const examples = goal
    .all(({ annotations, default: fallback }) => [annotations.examples, fallback].flat())
    .filter((example) => typeof example === 'string' && goal.accepts(example));
  const known = choice(examples.map((example) => () => just(example as string)));
  return (draw) => make(draw) ?? known(draw) ?? fitting(text)(draw);
}
