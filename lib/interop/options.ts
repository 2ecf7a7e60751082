import { defining, within } from '../errors/definition-failure';
import type { Entry } from '../errors/stack';
import { engineOf } from '../engine-of';
import { type Target, TARGETS } from '../schema/standard-graph';
import { flag, oneOf, type Read, readRecord } from '../signature/option-forms';

const FORMS = {
  coerce: flag,
  instance: engineOf,
  io: oneOf(['input', 'output']),
  target: oneOf(Object.keys(TARGETS) as Target[]),
  unrepresentable: oneOf(['throw', 'any']),
};

/** Reads the options of the public function `entry`, which takes those that `names` lists. */
export function readOptions<Name extends keyof typeof FORMS>(
  options: unknown,
  names: readonly Name[],
  label: string,
  entry: Entry,
): Read<Pick<typeof FORMS, Name>> {
  const forms = Object.fromEntries(names.map((name) => [name, FORMS[name]]));
  return defining(label, entry, () =>
    within(['options'], () => readRecord(options, forms as Pick<typeof FORMS, Name>, 'option')),
  );
}
