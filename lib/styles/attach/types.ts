import type { Schema } from '../../types/options';
import type { Wrappable } from '../function-types';

/** The keys under which an object has functions. */
export type MethodName<Holder> = {
  [Key in keyof Holder]-?: NonNullable<Holder[Key]> extends Wrappable ? Key : never;
}[keyof Holder];

/** Adds conditions to one method. Every condition that is added must hold. */
export interface Attachment {
  /** Checks the arguments: a schema, or the name of one, for the whole list as an array. */
  precondition: (schema: NonNullable<Schema>) => Attachment;
  /** The same as `precondition`. */
  pre: Attachment['precondition'];
  /** Checks the result, or what an `async` method resolves to. */
  postcondition: (schema: NonNullable<Schema>) => Attachment;
  /** The same as `postcondition`. */
  post: Attachment['postcondition'];
}

export interface Attach {
  /**
   * Puts conditions on a method, which is replaced where it stands.
   *
   * @example
   * attach(math, 'add').pre({ type: 'array', items: ['number', 'number'] }).post('number');
   */
  <Holder extends object>(object: Holder, method: MethodName<Holder>): Attachment;
  /**
   * Names a schema, as the root's `define` does. Its type names may be capitalised.
   *
   * @example
   * attach.define('two-numbers', { type: 'Array', items: ['Number', 'Number'] });
   */
  define: (name: string, schema: Schema) => void;
}
