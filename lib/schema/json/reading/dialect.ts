import { DefinitionFailure } from '../../../errors/definition-failure';
import { quote } from '../../../errors/text';
import { isPlainObject } from '../../../support/values';
import type { Environment } from '../../environment';
import * as words from './vocabulary';

export interface Dialect {
  /** 3, 4, 6, 7, 2019 or 2020. */
  readonly draft: number;
  /** What `$schema` said. Absent for the forgiving dialect, where an unknown word is a mistake. */
  readonly uri: string | undefined;
  readonly shapes: ReadonlyMap<string, words.Shape>;
}

type Uses = (vocabulary: string) => boolean;

function vocabulariesOf(draft: number, uses: Uses): (words.Vocabulary | false)[] {
  const hasApplicators = uses('applicator');
  return [
    words.OWN,
    words.CORE,
    hasApplicators && words.APPLICATORS,
    hasApplicators && (draft === 2020 ? words.PREFIX_ITEMS : words.ITEM_LISTS),
    uses('validation') && words.VALIDATION,
    draft === 3 && words.ONLY_IN_03,
    draft <= 4 && { ...words.BOOLEAN_BOUNDS, id: 'text' },
    draft >= 2019 && words.CORE_SINCE_2019,
    draft >= 2019 && hasApplicators && words.APPLICATORS_SINCE_2019,
    draft >= 2019 && uses('validation') && words.VALIDATION_SINCE_2019,
    draft >= 2019 && uses(draft === 2019 ? 'applicator' : 'unevaluated') && words.UNEVALUATED,
    draft === 2019 && words.RECURSIVE,
    draft === 2020 && words.DYNAMIC,
  ];
}

function shapesOf(vocabularies: (words.Vocabulary | false)[]): Dialect['shapes'] {
  return new Map(vocabularies.flatMap((vocabulary) => Object.entries(vocabulary || {})));
}

export const FORGIVING: Dialect = {
  draft: 2020,
  uri: undefined,
  shapes: shapesOf([
    ...vocabulariesOf(2020, () => true),
    words.ITEM_LISTS,
    words.BOOLEAN_BOUNDS,
    words.ONLY_IN_03,
    words.FORGIVEN,
  ]),
};

const DRAFT =
  /^https?:\/\/json-schema\.org\/draft(?:-0([3467])|\/(2019)-09|\/(2020)-12)\/schema#?$/;
const NO_DRAFT = /^https?:\/\/json-schema\.org\/schema#?$/;
/** OpenAPI 3.1 adds only annotations to draft 2020-12. */
const OPEN_API = 'https://spec.openapis.org/oas/3.1/dialect/base';
const VOCABULARY = /^https:\/\/json-schema\.org\/draft\/[\d-]+\/vocab\/(.+)$/;

const standardDialects = new Map<string, Dialect>();

function standardDialect(uri: string): Dialect | undefined {
  if (NO_DRAFT.test(uri)) return { ...FORGIVING, uri };
  const draft = uri === OPEN_API ? 2020 : Number(DRAFT.exec(uri)?.slice(1).join(''));
  return draft ? { draft, uri, shapes: shapesOf(vocabulariesOf(draft, () => true)) } : undefined;
}

function refuse(uri: string, problem: string): never {
  throw new DefinitionFailure(`has the $schema ${quote(uri)}, which ${problem}`);
}

/** A meta-schema that was given to `define` picks vocabularies from the draft it is written in. */
function definedDialect(uri: string, environment: Environment): Dialect {
  const meta = environment.lookUp(uri.replace(/#$/, ''))?.schema;
  if (!isPlainObject(meta)) refuse(uri, 'is none of the drafts 03, 04, 06, 07, 2019-09 or 2020-12');
  const { draft, shapes } = dialectOf(meta, FORGIVING, environment);
  if (!isPlainObject(meta.$vocabulary)) return { draft, uri, shapes };
  const used = Object.entries(meta.$vocabulary).map(([name, isNeeded]) => {
    const known = VOCABULARY.exec(name)?.[1];
    if (known === undefined && isNeeded) refuse(uri, `needs the unknown vocabulary ${quote(name)}`);
    return known;
  });
  return { draft, uri, shapes: shapesOf(vocabulariesOf(draft, (name) => used.includes(name))) };
}

/** The dialect that a schema declares, or else that of the schema around it. */
export function dialectOf(schema: object, around: Dialect, environment: Environment): Dialect {
  const uri: unknown = Object.hasOwn(schema, '$schema') && Reflect.get(schema, '$schema');
  if (typeof uri !== 'string') return around;
  const standard = standardDialects.get(uri) ?? standardDialect(uri);
  if (standard) standardDialects.set(uri, standard);
  return standard ?? definedDialect(uri, environment);
}
