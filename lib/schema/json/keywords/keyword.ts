import type { Environment } from '../../environment';
import type { Assertion, Family, UserCheck } from './assertion';

/** A schema without `$schema` is read by the forgiving dialect, which is a draft of its own here. */
export type Draft = 3 | 4 | 6 | 7 | 2019 | 2020 | 'forgiving';

const NUMBERED = [3, 4, 6, 7, 2019, 2020] as const;

export function since(first: number): Draft[] {
  return [...NUMBERED.filter((draft) => draft >= first), 'forgiving'];
}

export function until(last: number): Draft[] {
  return [...NUMBERED.filter((draft) => draft <= last), 'forgiving'];
}

/** The keywords that a schema may use, and what they mean there. */
export interface Dialect {
  /** 3, 4, 6, 7, 2019 or 2020. */
  readonly draft: number;
  /** What `$schema` said. Absent for the forgiving dialect, where an unknown word is a mistake. */
  readonly uri: string | undefined;
  readonly keywords: ReadonlyMap<string, Keyword>;
  /** The schema stands in a whole OpenAPI document, which is read as its authors mean it. */
  readonly isOpenApi?: boolean;
}

/** The members of a schema object, by name. */
export type Members = Readonly<Record<PropertyKey, unknown>>;

/** What a keyword's value is read in. */
export interface Context {
  readonly dialect: Dialect;
  readonly environment: Environment;
  /** The schema that has the keyword. */
  readonly members: Members;
}

/** Whether an unknown word is a mistake here. */
export function rejectsUnknown({ dialect, environment }: Context): boolean {
  return dialect.uri === undefined && environment.strictSchema;
}

export type VisitSubschema = (subschema: unknown, key?: string | number) => void;

/** What a keyword's value must be. */
export interface Shape {
  /** Throws a `DefinitionFailure` for a value of another shape. It leaves subschemas alone. */
  readonly inspect?: (value: unknown, context: Context) => void;
  /** Visits the subschemas in a value that has this shape. */
  readonly forEachSubschema?: (value: unknown, visit: VisitSubschema) => void;
  /** What the keys inside the value are, where they are no keywords. */
  readonly position?: 'sections' | 'names' | 'data' | 'constant';
}

export interface Keyword extends Shape {
  readonly name: string;
  /** Left out, it is in every draft. */
  readonly drafts?: readonly Draft[];
  /** The vocabulary that a meta-schema must list for the keyword to apply. */
  readonly vocabulary?: 'applicator' | 'validation' | 'unevaluated';
  /** The values that it can rule out. Left out, it applies to all. */
  readonly families?: readonly Family[];
  /** It is qualify's own, and so applies beside a `$ref` in every draft. */
  readonly isOwn?: boolean;
  /** It describes a value and rules none out. A node keeps it in `annotations`. */
  readonly isAnnotation?: boolean;
  /**
   * For a keyword without subschemas: its test and its message, given a value that has the shape.
   * A keyword with subschemas has none, since graph/ links those and interpret/ walks them.
   */
  readonly read?: (value: never, context: Context) => Assertion | UserCheck | undefined;
}

/** Keywords by their names. One that only has a shape is just that shape. */
export type Table = Readonly<Record<string, Omit<Keyword, 'name'>>>;

/** @param common What holds for each keyword that does not say otherwise. */
export function listed(table: Table, common?: Omit<Keyword, 'name'>): Keyword[] {
  return Object.entries(table).map(([name, keyword]) => ({ name, ...common, ...keyword }));
}
