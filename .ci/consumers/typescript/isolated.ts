// A library whose exports all have a declared type. It is compiled under `isolatedDeclarations`.
import { create } from 'qualify';

export interface SplitOptions {
  /** The most parts to return. */
  limit?: number;
}

export interface Split {
  (text: string, callback: (error: Error | null, parts: string[]) => void): void;
  (text: string, options?: SplitOptions): Promise<string[]>;
}

export const split: Split = create(
  {
    type: 'dual',
    validate: [
      'string',
      { type: 'object', default: {}, properties: { limit: { type: 'integer', default: 10 } } },
    ],
    returns: 'string[]',
  },
  (text, options) => text.split(',', options.limit),
);

export const take: <Item>(items: readonly Item[], count?: number) => Item[] = create(
  { validate: ['array', { type: 'integer', default: 1 }] },
  (items, count) => items.slice(0, count),
);
