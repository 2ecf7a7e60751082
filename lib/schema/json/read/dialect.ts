import { DefinitionFailure } from '../../../errors/definition-failure';
import { quote } from '../../../errors/text';
import { valueIn } from '../../../support/collections';
import { isPlainObject } from '../../../support/values';
import type { Environment } from '../../environment';
import { ALL_KEYWORDS } from '../keywords/all';
import type { Dialect, Draft, Keyword } from '../keywords/keyword';

/** @param uses Whether a vocabulary is in use, which only a meta-schema can deny. */
function keywordsIn(draft: Draft, uses?: (vocabulary: string) => boolean): Dialect['keywords'] {
  function applies({ drafts, vocabulary }: Keyword): boolean {
    if (drafts && !drafts.includes(draft)) return false;
    if (!uses || !vocabulary) return true;
    // Draft 2019-09 counts the unevaluated keywords among the applicators.
    return uses(draft === 2019 && vocabulary === 'unevaluated' ? 'applicator' : vocabulary);
  }
  return new Map(ALL_KEYWORDS.filter(applies).map((keyword) => [keyword.name, keyword]));
}

export const FORGIVING: Dialect = {
  draft: 2020,
  uri: undefined,
  keywords: keywordsIn('forgiving'),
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
  return draft ? { draft, uri, keywords: keywordsIn(draft as Draft) } : undefined;
}

function refuse(uri: string, problem: string): never {
  throw new DefinitionFailure(`has the $schema ${quote(uri)}, which ${problem}`);
}

/** A meta-schema that was given to `define` picks vocabularies from the draft it is written in. */
function definedDialect(uri: string, environment: Environment): Dialect {
  const meta = environment.lookUp(uri.replace(/#$/, ''))?.schema;
  if (!isPlainObject(meta)) refuse(uri, 'is none of the drafts 03, 04, 06, 07, 2019-09 or 2020-12');
  const { draft, keywords } = dialectOf(meta, FORGIVING, environment);
  if (!isPlainObject(meta.$vocabulary)) return { draft, uri, keywords };
  const used = Object.entries(meta.$vocabulary).map(([name, isNeeded]) => {
    const known = VOCABULARY.exec(name)?.[1];
    if (known === undefined && isNeeded) refuse(uri, `needs the unknown vocabulary ${quote(name)}`);
    return known;
  });
  return { draft, uri, keywords: keywordsIn(draft as Draft, (name) => used.includes(name)) };
}

/** OpenAPI documents of every version go on using these forms of 3.0. */
const BORROWED = ['nullable', 'exclusiveMinimum', 'exclusiveMaximum'];

const openApiDialects = new Map<string, Dialect>();

/** The dialect that `$schema` or `jsonSchemaDialect` names in an OpenAPI document, or its own. */
export function openApiDialect(named: unknown): Dialect {
  const uri = typeof named === 'string' && DRAFT.test(named) ? named : OPEN_API;
  return valueIn(openApiDialects, uri, () => {
    const { draft } = standardDialect(uri) as Dialect;
    const keywords = new Map(
      [
        ...keywordsIn(draft === 2020 ? 2019 : (draft as Draft)),
        ...keywordsIn(draft as Draft),
        ...[...FORGIVING.keywords].filter(([name]) => BORROWED.includes(name)),
      ].filter(([, { isAnnotation }]) => !isAnnotation),
    );
    return { draft, uri, keywords, isOpenApi: true };
  });
}

/** The dialect that a schema declares, or else that of the schema around it. */
export function dialectOf(schema: object, around: Dialect, environment: Environment): Dialect {
  const uri: unknown = Object.hasOwn(schema, '$schema') && Reflect.get(schema, '$schema');
  if (typeof uri !== 'string') return around;
  if (around.isOpenApi) return openApiDialect(uri);
  const standard = standardDialects.get(uri) ?? standardDialect(uri);
  if (standard) standardDialects.set(uri, standard);
  return standard ?? definedDialect(uri, environment);
}
