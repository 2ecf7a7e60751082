import type { Contract } from '../../call/contract';
import { within } from '../../errors/definition-failure';
import type { Path } from '../../errors/path';
import type { Check } from '../../schema/check';
import { type Coercer, coercerOf, type Source } from '../../schema/coercion/coercer';
import { readProperty } from '../../support/properties';
import { isObject } from '../../support/values';
import { joined, type Keywords, type Written } from '../json-schema/keywords';
import type { WritingOptions } from '../json-schema/survey';
import { Writer } from '../json-schema/writer';
import { countsOf, namedParameters, type Parameter, soleGraphOf } from './parameters';

/** How the one object that a tool gets stands for a function's arguments. */
export interface Layout {
  /** Judges what the function's own schemas cannot: the input's type, and its keys. */
  readonly outline: Check;
  /** The input with its strings read as what they spell. */
  read(input: unknown): unknown;
  /** The value of each slot, for an object that has been read. */
  place(input: unknown): unknown[];
  /** Where in the input a slot's value is. `count` is the number of placed values. */
  pathOf(slot: number, count: number): Path;
  write(options: WritingOptions): Keywords;
}

function soleLayout(contract: Contract, source: Source): Layout {
  const graph = soleGraphOf(contract);
  const { checks, terms } = contract.signature;
  const check = checks[0] as Check;
  const mayBeMissing =
    check.hasDefault() || check.saysOptional || (check.transforms && !check.isRequired());
  return {
    outline: terms.environment.read(mayBeMissing ? 'object?' : 'object'),
    read: coercerOf(graph, source),
    place: (input) => [input],
    pathOf: () => [],
    write(options) {
      const writer = new Writer([graph], options);
      const { $schema, ...written } = writer.finish(
        within(['input'], () => writer.writeTop(graph)),
      );
      return { $schema, type: 'object', ...written };
    },
  };
}

/** The list that stands for `rest`, with the bounds that `min` and `max` leave it. */
function restListOf(contract: Contract): Keywords {
  const { slotCount, terms } = contract.signature;
  const { min, max } = countsOf(contract);
  const fixed = slotCount + terms.last.length;
  return {
    type: 'array',
    ...(min > fixed && { minItems: min - fixed }),
    ...(max < Infinity && { maxItems: Math.max(max - fixed, 0) }),
  };
}

/** The JSON Schema of the input, given what to write for a parameter's value. */
function objectOf(
  contract: Contract,
  parameters: readonly Parameter[],
  schemaOf: (parameter: Parameter) => Written,
): Keywords {
  const { terms, slotCount } = contract.signature;
  const properties = parameters.map((one) => {
    const schema = schemaOf(one);
    return [one.name, one.kind === 'rest' ? { ...restListOf(contract), items: schema } : schema];
  });
  const required = parameters.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  const fewest = Math.min(countsOf(contract).min, slotCount);
  const needsCount =
    terms.placement === 'match' && !terms.rest && fewest > required.length && fewest < slotCount;
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...(needsCount && { minProperties: fewest }),
    additionalProperties: false,
  };
}

function readerOf({ graphs, kind }: Parameter, source: Source): Coercer {
  const coercers = graphs.map((graph) => coercerOf(graph, source));
  const read: Coercer = (value) => coercers.reduce((reading, coerce) => coerce(reading), value);
  if (kind !== 'rest') return read;
  return (value) => {
    if (Array.isArray(value)) return value.map((item) => read(item));
    return source === 'text' && value !== undefined && value !== null ? [read(value)] : value;
  };
}

function namedLayout(contract: Contract, names: readonly string[], source: Source): Layout {
  const { terms, slotCount } = contract.signature;
  const parameters = namedParameters(contract, names);
  const readers = parameters.map((one) => [one.name, readerOf(one, source)] as const);
  const namesOf = (kind: Parameter['kind']): string[] =>
    parameters.filter((one) => one.kind === kind).map(({ name }) => name);
  const [slots, [rest], last] = [namesOf('slot'), namesOf('rest'), namesOf('last')];
  return {
    outline: terms.environment.read({ allOf: ['any', objectOf(contract, parameters, () => ({}))] }),
    read(input) {
      if (!isObject(input)) return input;
      const entries = readers.map(([name, read]) => [name, read(readProperty(input, name))]);
      return { ...input, ...(Object.fromEntries(entries) as object) };
    },
    place(input) {
      const valueOf = (name: string): unknown => readProperty(input as object, name);
      const items = rest === undefined ? [] : valueOf(rest);
      return [
        ...slots.map(valueOf),
        ...(Array.isArray(items) ? (items as unknown[]) : []),
        ...last.map(valueOf),
      ];
    },
    pathOf(slot, count) {
      const name = slots[slot] ?? last[slot - count + last.length];
      if (name !== undefined) return [name];
      return rest === undefined ? [] : [rest, slot - slotCount];
    },
    write(options) {
      const writer = new Writer(
        parameters.flatMap(({ graphs }) => graphs),
        options,
      );
      function schemaOf({ name, graphs }: Parameter): Written {
        const each = within(['input', name], () => graphs.map((graph) => writer.writePart(graph)));
        return each.length === 1 ? (each[0] as Written) : joined([], each);
      }
      return writer.finish(objectOf(contract, parameters, schemaOf));
    },
  };
}

/** Throws a `DefinitionFailure` for a signature that one object cannot stand for. */
export function layoutOf(contract: Contract, source: Source): Layout {
  const names = contract.signature.terms.parameterNames;
  return names ? namedLayout(contract, names, source) : soleLayout(contract, source);
}
