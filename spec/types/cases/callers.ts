// What a wrapper's callers see: the names of interfaces, and arrays that they need not own.
import { expectTypeOf } from 'expect-type';
import { promisify } from 'node:util';
import { create, optional } from 'qualify';

export interface Point {
  /** From the left. */
  x: number;
}
export interface Retries {
  /** How often to try again. */
  retries?: number;
}
export interface Filled {
  /** How often to try again. */
  retries: number;
}
export interface Connection extends Filled {
  /** Where to connect. */
  host: string;
}
export interface Vague {
  /** Either of two. */
  mode: string;
}

const point = { type: 'object', required: ['x'], properties: { x: 'number' } } as const;
const retries = { type: 'integer', default: 3 } as const;
const bag = { type: 'object', default: {}, properties: { retries } } as const;

// hovers.spec.js reads the names in these.
export const exact = create({ validate: [point] }, (at: Point) => {});
export const several = create({ validate: [{ items: point }] }, (all: Point[]) => {});
export const unfilled = create({ validate: [bag] }, (options: Retries) => {});
export const filled = create({ validate: [bag] }, (options: Filled) => {});
export const partly = create(
  {
    deepDefaults: true,
    validate: [{ required: ['host'], properties: { host: 'string', retries } }],
  },
  (options: Connection) => {},
);
export const wider = create(
  { validate: [{ required: ['mode'], properties: { mode: { enum: ['a', 'b'] } } }] },
  (options: Vague) => {},
);
filled();
filled({});
partly({ host: 'a' });
// @ts-expect-error The host has no default.
partly({});
wider({ mode: 'a' });
// @ts-expect-error The schema still holds.
wider({ mode: 'c' });

// An interface cannot say that a deeper property has a default, so it gives way.
interface Nested {
  inner: Filled;
}
create({ validate: [{ default: {}, properties: { inner: bag } }] }, (options: Nested) => {})({
  inner: {},
});

// Read-only arrays
const names = ['a', 'b'] as const;
declare const points: readonly Point[];
create({ validate: ['string[]', 'array'] }, (list, other) => {
  expectTypeOf(list).toEqualTypeOf<string[]>();
})(names, names);
create({ validate: ['string[]'] }, (list: string[]) => {})(names);
create({ validate: ['array'] }, (list: Point[]) => {})(points);
several(points);
create({ validate: [{ properties: { tags: { items: 'string' } } }] }, (post) => {})({
  tags: names,
});
create({ validate: [{ prefixItems: ['string', 'string'], minItems: 2 }] }, (both) => {})(names);
create({ rest: 'string[]' }, (...lists) => {})(names, names);
create({ args: { prefixItems: [{ type: 'array', items: 'string' }] } }, (list) => {})(names);
create({ type: 'async', validate: ['string[]?'] }, (list, callback) => {})(names, () => {});
create({ type: 'dual', validate: [optional('string[]')] }, (list) => {})(names);
// @ts-expect-error The items still count.
create({ validate: ['number[]'] }, (list) => {})(names);

// Fire and forget
const send = create(
  {
    type: 'async',
    validate: ['string', 'object?', 'function?'],
    asyncValidate: [Error, 'integer'],
  },
  (message, options, callback) => {
    expectTypeOf(message).toEqualTypeOf<string>();
    callback?.(null, message.length);
    callback?.(new Error('closed'));
    // @ts-expect-error The value is an integer.
    callback?.(null, 'sent');
    // @ts-expect-error The callback may be missing.
    callback(null, 1);
  },
);
expectTypeOf(send('a')).toBeVoid();
send('a', {});
send('a', (error, bytes) => {
  expectTypeOf(error).toEqualTypeOf<Error | null>();
  expectTypeOf(bytes).toEqualTypeOf<number>();
});
send('a', {}, (error, bytes) => expectTypeOf(bytes).toEqualTypeOf<number>());
expectTypeOf(promisify(send)('a')).toEqualTypeOf<Promise<number>>();
type Sent = (error: Error | null, bytes: number) => void;
export function relay(message: string, callback?: Sent): void {
  send(message, callback);
  send(message, {}, callback);
}
// @ts-expect-error The message is required.
send();
const log = create(
  {
    type: 'async',
    validate: ['string', optional(Function)],
    asyncValidate: [undefined, 'integer'],
  },
  (line: string, callback?: (error: Error | null, bytes?: number) => void) => true,
);
expectTypeOf(log('a')).toEqualTypeOf<boolean>();
log('a', (error, bytes) => expectTypeOf(bytes).toEqualTypeOf<number>());
// @ts-expect-error The callback gets a number.
log('a', (error, bytes: string) => {});
export const write: (line: string, callback?: Sent) => void = create(
  { type: 'async', validate: ['string', 'function?'], asyncValidate: [Error, 'integer'] },
  (line, callback) => callback?.(null, line.length),
);
