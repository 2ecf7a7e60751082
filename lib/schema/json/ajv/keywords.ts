import { _, type Code, type KeywordCxt, type KeywordDefinition } from 'ajv';
import type { Test } from '../../check';
import { UNSURE } from '../../runtime/meter';
import type { Node } from '../graph/node';
import type { Position } from './lower';
import { progress } from './progress';

/** The function for a node. It replaces itself once it is compiled. */
export interface Routine {
  test: Test;
}

function giveUp(): never {
  throw UNSURE;
}

function rejectUnusualKeys(object: Record<string, unknown>): void {
  for (const key in object) if (!Object.hasOwn(object, key) || object[key] === undefined) giveUp();
}

/** The name under which Ajv's code sees a value. */
function use({ gen }: KeywordCxt, value: unknown): Code {
  return gen.scopeValue('obj', { ref: value });
}

function keyword(
  name: string,
  code: (context: KeywordCxt) => void,
  type?: 'object',
): KeywordDefinition {
  return { keyword: name, type, code };
}

/** qualify's keywords for Ajv. Each either calls the interpreter's code, or hands the value to it. */
export function ownKeywords(
  values: readonly unknown[],
  routineOf: (node: Node, isTrial: boolean) => Routine,
): KeywordDefinition[] {
  const valueOf = ({ schema }: KeywordCxt): unknown => values[Number(schema)];
  return [
    keyword('passes', (context) => {
      context.pass(_`${use(context, valueOf(context))}(${context.data})`);
    }),
    keyword('fails', (context) => {
      context.fail(_`${use(context, valueOf(context))}(${context.data})`);
    }),
    keyword('interpreted', (context) => {
      const { node, level } = valueOf(context) as Position & { node: Node };
      const given = _`${use(context, node)}, ${level}, ${context.data}`;
      context.pass(_`${use(context, progress)}.interpret(${given})`);
    }),
    // In place of `$ref`, which has no limit on depth and is compiled anew for each schema.
    keyword('calls', (context) => {
      const { node, isTrial, level } = valueOf(context) as Position & { node: Node };
      const { gen, data } = context;
      gen.code(_`${use(context, progress)}.descend(${level})`);
      const passes = gen.const(
        'passes',
        _`${use(context, routineOf(node, isTrial))}.test(${data})`,
      );
      gen.code(_`${use(context, progress)}.level -= ${level}`);
      context.pass(passes);
    }),
    keyword('counted', (context) => {
      context.gen.code(_`${use(context, progress.meter)}.count(${context.data})`);
    }),
    // Ajv's plain read of a key is right unless an `Object.prototype` of any realm may answer it.
    keyword(
      'readable',
      (context) => {
        const { gen, data } = context;
        const isForeign = _`(!(${data} instanceof Object) && Object.getPrototypeOf(${data}))`;
        for (const key of new Set(context.schema as string[])) {
          gen.code(_`if (${key} in Object.prototype) ${use(context, giveUp)}()`);
        }
        gen.code(_`if ${isForeign} ${use(context, giveUp)}()`);
      },
      'object',
    ),
    keyword(
      'enumerable',
      (context) => {
        context.gen.code(_`${use(context, rejectUnusualKeys)}(${context.data})`);
      },
      'object',
    ),
  ];
}
