import { defining, DefinitionFailure } from '../../errors/definition-failure';
import type { Entry } from '../../errors/stack';
import type { Schema } from '../../types/options';
import { root } from '../core';
import { Layers } from '../layers';
import { withLowerCaseTypes } from './lower-types';
import { findMethod } from './method';
import type * as types from './types';

const layers = new Layers();

function attachTo(object: unknown, key: unknown): types.Attachment {
  defining('attach()', attachTo, () => findMethod(object, key));

  function add(label: string, option: string, schema: unknown, entry: Entry): types.Attachment {
    defining(label, entry, () => {
      if (schema === undefined)
        throw new DefinitionFailure('must be given a schema, received undefined');
      // The method is looked up again, since another attachment may have replaced it.
      const method = findMethod(object, key);
      const options = { [option]: withLowerCaseTypes(schema) };
      method.replace(layers.add(method.body, options, entry, method.name));
    });
    return attachment;
  }

  function precondition(schema: unknown): types.Attachment {
    return add('precondition()', 'args', schema, precondition);
  }

  function postcondition(schema: unknown): types.Attachment {
    return add('postcondition()', 'returns', schema, postcondition);
  }

  const attachment = { precondition, pre: precondition, postcondition, post: postcondition };
  return attachment;
}

function define(name: string, schema: Schema): void {
  const lowered = defining('define()', define, () => withLowerCaseTypes(schema, name));
  root.define(name, lowered as Schema);
}

/** Contracts attached to an object's methods, in the style of Khyron. */
const attach: types.Attach = Object.assign(attachTo, { define });

declare namespace attach {
  export type Attachment = types.Attachment;
}

export = attach;
