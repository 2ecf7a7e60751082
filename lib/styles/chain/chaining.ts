import { defining, within } from '../../errors/definition-failure';
import type { Entry } from '../../errors/stack';
import type { Callable } from '../../support/values';
import { callable, wrongForm } from '../core';
import { Layers } from '../layers';
import { givenSchemaOf, schemaOf } from './type-table';

const layers = new Layers();

function link(target: unknown, options: Record<string, unknown>, entry: Entry): Callable {
  const body = within(['body'], () => callable(target));
  const wrapper = layers.add(body, options, entry);
  for (const [key, value] of Object.entries(methods)) {
    Object.defineProperty(wrapper, key, methodDescriptor(value));
  }
  return wrapper;
}

export function methodDescriptor(value: unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true, enumerable: false };
}

export function withParameters(target: unknown, types: unknown, entry: Entry): Callable {
  return defining('expects()', entry, () => {
    const validate = within(['types'], () => {
      if (!Array.isArray(types)) throw wrongForm('an array of types', types);
      return Array.from(types, (type: unknown, slot) => within([slot], () => schemaOf(type)));
    });
    return link(target, { validate }, entry);
  });
}

export function withResult(target: unknown, type: unknown, entry: Entry): Callable {
  return defining('returns()', entry, () =>
    link(target, { returns: within(['type'], () => givenSchemaOf(type)) }, entry),
  );
}

function expects(this: unknown, ...types: unknown[]): Callable {
  return withParameters(this, types, expects);
}

function returns(this: unknown, type: unknown): Callable {
  return withResult(this, type, returns);
}

/** What every wrapper of this entry has, and every function after `install()`. */
export const methods = { expects, returns };
