import { defining, DefinitionFailure, within } from '../../errors/definition-failure';
import type { Entry } from '../../errors/stack';
import { callable } from '../core';
import type { Layers, PartialOptions } from '../layers';
import { type Part, optionsFor } from './options';
import type { Compiler, Step, Steps } from './types';

type Schemas = Partial<Record<Part, unknown>>;

const schemasOfSteps = new WeakMap<object, Schemas>();

/** `funcSchema(a, b, contextSchema(c))` means `c`. As a predicate, a step would check nothing. */
function schemaIn(given: unknown, part: Part): unknown {
  const schemas = schemasOfSteps.get(given as object);
  if (!schemas) return given;
  if (Object.keys(schemas).join() === part) return schemas[part];
  throw new DefinitionFailure(
    'must be a schema, received a step for another part of the signature',
  );
}

export function stepsFor(layers: Layers, ajv?: Compiler): Steps {
  function stepOf(label: string, entry: Entry, schemas: Schemas): Step {
    const options: PartialOptions = {};
    for (const part of Object.keys(schemas) as Part[]) {
      defining(label, entry, () => {
        within([part], () => {
          schemas[part] = schemaIn(schemas[part], part);
          Object.assign(options, optionsFor(part, schemas[part], ajv));
        });
      });
    }
    function step(target: unknown): unknown {
      const body = defining(label, step, () => within(['body'], () => callable(target)));
      return layers.add(body, options, step);
    }
    schemasOfSteps.set(step, schemas);
    return step as Step;
  }

  const steps: Steps = {
    inSchema: (input) => stepOf('inSchema()', steps.inSchema, { input }),
    outSchema: (output) => stepOf('outSchema()', steps.outSchema, { output }),
    contextSchema: (context) => stepOf('contextSchema()', steps.contextSchema, { context }),
    funcSchema: (input, output, context) =>
      stepOf('funcSchema()', steps.funcSchema, { input, output, context }),
  };
  return steps;
}
