import { defining, within } from '../errors/definition-failure';
import { engine as rootEngine } from '../root';
import { graphOfCheck } from '../schema/json/graph-check';
import type { Keywords } from './json-schema/keywords';
import { writeJsonSchema } from './json-schema/writer';
import { readOptions } from './options';

const LABEL = 'toJsonSchema()';

export function toJsonSchema(schema: unknown, options: unknown = {}): Keywords {
  const names = ['target', 'io', 'unrepresentable', 'instance'] as const;
  const read = readOptions(options, names, LABEL, toJsonSchema);
  const { target = 'draft-2020-12', io = 'input', instance: { environment } = rootEngine } = read;
  const isLenient = read.unrepresentable === 'any';
  return defining(LABEL, toJsonSchema, () =>
    within(['schema'], () => {
      const root = graphOfCheck(environment.read(schema), environment, io);
      return writeJsonSchema(root, { target, io, isLenient });
    }),
  );
}
