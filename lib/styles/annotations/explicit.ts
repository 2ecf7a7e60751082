import { DefinitionFailure, within } from '../../errors/definition-failure';
import { quote } from '../../errors/text';
import { isRecord, readRecord, text, wrongForm } from '../core';

export interface Parameter {
  /** The parameter's name, as `...name` for a rest parameter and `name?` for an optional one. */
  readonly label: string;
  readonly annotations: readonly string[];
}

/** A function's annotations, whichever way they were written. */
export interface Annotated {
  readonly parameters: readonly Parameter[];
  readonly result: readonly string[];
}

function strings(value: unknown): string[] {
  if (value === null) return [];
  if (!Array.isArray(value)) throw wrongForm('an array of strings', value);
  return Array.from(value, (entry: unknown, index) => within([index], () => text(entry)));
}

/** Reads `['a', '@number', 'return', '@string']`. Annotations before any name are the result's. */
export function fromList(list: readonly string[]): Annotated {
  const parameters: Parameter[] = [];
  const result: string[] = [];
  let annotations = result;
  for (const entry of list) {
    if (entry.startsWith('@')) annotations.push(entry);
    else if (entry === 'return') annotations = result;
    else parameters.push({ label: entry, annotations: (annotations = []) });
  }
  return { parameters, result };
}

function annotationList(value: unknown): string[] {
  return strings(value ?? null).map((entry, index) => {
    if (entry.startsWith('@')) return entry;
    throw new DefinitionFailure(`must start with "@", received ${quote(entry)}`, [index]);
  });
}

function annotationsByName(value: unknown): Map<string, string[]> {
  if (value !== null && !isRecord(value)) throw wrongForm('an object', value);
  return new Map(
    Object.entries(value ?? {}).map(([name, list]) => [
      name,
      within([name], () => annotationList(list)),
    ]),
  );
}

function fromTable(table: unknown): Annotated {
  const forms = { names: strings, params: annotationsByName, retval: annotationList };
  const { names = [], params, retval = [] } = readRecord(table, forms, 'option');
  for (const name of params?.keys() ?? []) {
    if (!names.includes(name))
      throw new DefinitionFailure('is not listed in names', ['params', name]);
  }
  const parameters = names.map((label) => ({ label, annotations: params?.get(label) ?? [] }));
  return { parameters, result: retval };
}

export function isEmpty({ parameters, result }: Annotated): boolean {
  return result.length === 0 && parameters.every(({ annotations }) => annotations.length === 0);
}

/** Reads either explicit form, or throws a `DefinitionFailure`. */
export function readExplicit(given: unknown): Annotated {
  return within(['annotations'], () => {
    if (!Array.isArray(given) && !isRecord(given)) throw wrongForm('an array or an object', given);
    const annotated = Array.isArray(given) ? fromList(strings(given)) : fromTable(given);
    // `['a', 'number']` would be two parameters, with nothing checked.
    if (isEmpty(annotated) && annotated.parameters.length > 0) {
      throw new DefinitionFailure('has names but no annotation; an annotation starts with "@"');
    }
    return annotated;
  });
}
