import type { Json } from '../../schema/check';
import type { SignatureDescription } from '../../types/signature-description';
import { keywordsOf, merged, namesUndefined, partsOf, tupleOf } from './schema-reading';
import type { Value } from './value-table';

/** What a caller passes. The counts leave out the callback. */
export interface Parameters {
  readonly slots: readonly Value[];
  readonly rest: Value | undefined;
  readonly last: readonly Value[];
  readonly callback: Value | undefined;
  readonly fewest: number;
  readonly most: number;
}

function valueOf(name: string, schema: Json, required: boolean): Value {
  return { name, schema, root: schema, required };
}

function callbackOf({ type, parameters, returns }: SignatureDescription): Value | undefined {
  const fallbackNote = `Called with an error, or else with ${returns === null ? 'any results' : 'the result'}.`;
  if (type === 'dual') return { ...valueOf('callback', 'function', false), fallbackNote };
  const last = type === 'async' ? parameters.at(-1) : undefined;
  return last && { ...valueOf(last.name ?? 'callback', last.schema, last.required), fallbackNote };
}

function mayBeUndefined({ schema, root }: Value): boolean {
  if (typeof schema === 'string') return namesUndefined(schema);
  return 'default' in merged(partsOf(schema, root));
}

export function parametersOf(signature: SignatureDescription): Parameters {
  const { type, defaults, args, min, max, rest } = signature;
  const described = type === 'async' ? signature.parameters.slice(0, -1) : signature.parameters;
  const list = keywordsOf(args);
  const tuple = tupleOf(list) ?? [];
  const callbacks = type === 'async' ? 1 : 0;
  const fewest = Math.max((min ?? 0) - callbacks, Number(list.minItems ?? 0));
  const most = Math.min((max ?? Infinity) - callbacks, Number(list.maxItems ?? Infinity));
  const count = Math.max(described.length, tuple.length, rest === null ? fewest : 0);
  const staysPut = defaults === 'left' || defaults === 'none' || fewest >= count;

  const slots = Array.from({ length: Math.min(count, most) }, (_, index): Value => {
    const { name, schema = null, required = false } = described[index] ?? {};
    const own = valueOf(name ?? `argument${index + 1}`, schema, required);
    const slot = schema === null ? { ...own, schema: tuple[index] ?? null, root: args } : own;
    const isCounted = staysPut && index < fewest && !mayBeUndefined(slot);
    return { ...slot, required: required || isCounted };
  });
  const [restName = 'rest', ...lastNames] = signature.parameterNames?.slice(described.length) ?? [];
  const last = (signature.last ?? []).map((schema, index) =>
    valueOf(lastNames[index] ?? `last${index + 1}`, schema, true),
  );
  return {
    slots,
    rest: rest === null ? undefined : valueOf(`...${restName}`, rest, fewest > count + last.length),
    last,
    callback: callbackOf(signature),
    fewest,
    most,
  };
}
