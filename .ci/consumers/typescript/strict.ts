// A program that imports nothing but `qualify/strict`, and so never loads the root by name.
import { create, define, instance } from 'qualify/strict';

declare module 'qualify' {
  interface Definitions {
    port: number;
  }
}

define('port', { type: 'integer', maximum: 65535 });

export const listen = create(
  { validate: ['port', { type: 'integer', minimum: 1 }] },
  (port, backlog) => port + backlog,
);

// @ts-expect-error The second argument is required.
export const incomplete = () => listen(80);

export const own = instance();
