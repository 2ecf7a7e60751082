import type { Contract } from '../../call/contract';
import { positionsByCount } from '../../call/steps/place';
import { DefinitionFailure } from '../../errors/definition-failure';
import type { Check } from '../../schema/check';
import { conjunctsOf, type Node } from '../../schema/json/graph/node';
import { reach } from '../../schema/json/graph/walks';
import { typesOf } from '../../schema/json/graph/outline';
import { requiresProperty } from '../../schema/json/graph/presence';
import { graphOfCheck } from '../../schema/json/graph-check';
import { namedTypesOf } from '../../schema/coercion/shape';
import { namesOf } from '../../signature/names';
import { firstSlots } from '../../signature/placement';

/** One property of a tool's input. */
export interface Parameter {
  readonly name: string;
  readonly kind: 'slot' | 'rest' | 'last';
  /** The graphs that describe its value, or each item of `rest`. */
  readonly graphs: readonly Node[];
  readonly isRequired: boolean;
}

/** How many arguments a call must and may have, without the callback. */
export function countsOf({ signature, impliedArguments }: Contract): { min: number; max: number } {
  const { min = 0, max = Infinity } = signature.terms;
  const implied = signature.mode === 'async' ? 1 : impliedArguments;
  return { min: Math.max(min - implied, 0), max: max - implied };
}

function graphsOf({ signature }: Contract, check: Check | undefined): Node[] {
  return check ? [graphOfCheck(check, signature.terms.environment, 'input')] : [];
}

/** What the option `args` says of one slot. */
function itemsOfArgs(contract: Contract, slot: number): Node[] {
  const lists = graphsOf(contract, contract.signature.terms.args);
  return lists
    .flatMap((list) => reach(list, conjunctsOf))
    .flatMap(({ prefixItems, items }) => prefixItems[slot] ?? items ?? []);
}

/** The slots that `min` makes a caller fill. Under `'match'` it may be any, so it says none. */
function slotsFilledByMin(contract: Contract): readonly number[] {
  const { terms, slotCount } = contract.signature;
  const { min } = countsOf(contract);
  const spills = namesOf(contract.signature).rest !== undefined;
  const isOpen = terms.placement === 'match' && (spills || min < slotCount + terms.last.length);
  return isOpen ? [] : positionsByCount(contract, min);
}

function slotParameter(contract: Contract, slot: number, name: string): Parameter {
  const check = contract.slots.checkAt(slot);
  const items = itemsOfArgs(contract, slot);
  const mayBeUndefined = check?.saysOptional === true || check?.hasDefault() === true;
  const isDemanded = slotsFilledByMin(contract).includes(slot) || items.some(requiresProperty);
  const isRequired = contract.slots.isRequired(slot) || (isDemanded && !mayBeUndefined);
  return { name, kind: 'slot', graphs: [...graphsOf(contract, check), ...items], isRequired };
}

function unnamed(what: string): DefinitionFailure {
  return new DefinitionFailure(`has no name for ${what}, which a call needs`, ['parameterNames']);
}

/** The parameters that `parameterNames` lists. An optional one without a name is never passed. */
export function namedParameters(contract: Contract, names: readonly string[]): Parameter[] {
  const { signature, slots } = contract;
  const { terms, slotCount, checks } = signature;
  const { rest, last } = namesOf(signature);
  const needed = [
    ...firstSlots(checks.length).filter((slot) => slots.isRequired(slot)),
    ...slotsFilledByMin(contract),
  ];
  const lacking = needed.find((slot) => slot >= names.length && (slot < slotCount || !rest));
  if (lacking !== undefined) throw unnamed(`argument ${lacking + 1}`);
  const variadic = [...graphsOf(contract, terms.rest), ...itemsOfArgs(contract, Infinity)];
  const isRestRequired = countsOf(contract).min > slotCount + last.length;
  return [
    ...names.slice(0, slotCount).map((name, slot) => slotParameter(contract, slot, name)),
    ...(rest === undefined
      ? []
      : [{ name: rest, kind: 'rest', graphs: variadic, isRequired: isRestRequired } as const]),
    ...last.map((name, index): Parameter => {
      const check = terms.last[index];
      if (name === undefined) throw unnamed(`last[${index}]`);
      const isRequired = !check || (check.isRequired() && !check.hasDefault());
      return { name, kind: 'last', graphs: graphsOf(contract, check), isRequired };
    }),
  ];
}

function isObjectSchema(graph: Node): boolean {
  const named = typesOf(graph)?.map(({ name }) => name) ?? [...namedTypesOf(graph)];
  const given = named.filter((name) => name !== 'undefined');
  if (given.length > 0) return given.every((name) => name === 'object' || name === 'plain');
  return reach(graph, conjunctsOf).some((node) => node.properties.size + node.required.length > 0);
}

/** The graph of the one slot whose object is the input of a tool without `parameterNames`. */
export function soleGraphOf(contract: Contract): Node {
  const { terms, slotCount, checks } = contract.signature;
  const [graph] = graphsOf(contract, checks[0]);
  if (graph && slotCount === 1 && !terms.rest && isObjectSchema(graph)) return graph;
  throw new DefinitionFailure(
    'is needed, unless the function has one parameter and that has an object schema; ' +
      "a minifier changes the names in a body's source",
    ['parameterNames'],
  );
}
