// The options and the setting with which a library keeps its own interface.
import { expectTypeOf } from 'expect-type';
import { promisify } from 'node:util';
import { configure, create, instance, type QualifyError, signatureOf } from 'qualify';

const done = () => {};

// promisify
export const size = create(
  { type: 'async', promisify: true, validate: ['string', 'object?'], returns: 'number' },
  (path, options, callback) => callback(null, path.length),
);
expectTypeOf(size('a')).toEqualTypeOf<Promise<number>>();
expectTypeOf(size('a', {})).toEqualTypeOf<Promise<number>>();
expectTypeOf(size('a', (error, bytes) => expectTypeOf(bytes).toEqualTypeOf<number>())).toBeVoid();
expectTypeOf(promisify(size)('a')).toEqualTypeOf<Promise<number>>();
// @ts-expect-error The path is required.
size();
const close = create({ type: 'async', promisify: true, validate: ['function?'] }, (callback) =>
  callback(null),
);
close().then(done);
const counted = create(
  { type: 'async', promisify: true, min: 2, validate: ['string?'] },
  (name: string | undefined, callback: (error: Error | null, url: URL) => void) => {},
);
expectTypeOf(counted('a')).toEqualTypeOf<Promise<URL>>();
// @ts-expect-error `min` counts the callback in both forms.
counted();
interface Read {
  (path: string, callback: (error: Error | null, url: URL) => void): void;
  (path: string): Promise<URL>;
}
export const read: Read = create(
  { type: 'async', promisify: true, validate: ['string'], returns: 'object' },
  (path, callback) => callback(null, new URL(path)),
);
const plain = { type: 'async', validate: ['string'], returns: URL } as const;
// @ts-expect-error Without `promisify` there is no promise form.
export const unread: Read = create(plain, () => {});

// last
export const blpop = create(
  {
    type: 'async',
    promisify: true,
    rest: 'string',
    last: ['integer'],
    returns: 'string',
    pre: (...args) => expectTypeOf(args).toEqualTypeOf<[...string[], number]>(),
  },
  (...args) => {
    expectTypeOf(args).toExtend<[...string[], number, (error: null, value: string) => void]>();
  },
);
blpop('a', 'b', 1, (error, job) => expectTypeOf(job).toEqualTypeOf<string>());
expectTypeOf(blpop('a', 1)).toEqualTypeOf<Promise<string>>();
// @ts-expect-error The timeout is missing.
blpop('a', 'b', done);
export const join = create(
  { validate: ['boolean', 'date?'], rest: 'string', last: ['integer'] },
  (flag, date, ...others) => {
    expectTypeOf(others).toEqualTypeOf<[...string[], number]>();
    return flag;
  },
);
expectTypeOf(join(true, 1)).toEqualTypeOf<boolean>();
join(true, new Date(), 'a', 'b', 1);
// @ts-expect-error An argument of `last` cannot be left out.
join(true, new Date(), 'a');
const some = create({ type: 'dual', min: 2, rest: 'string', last: ['integer'] }, () => 1);
expectTypeOf(some('a', 1)).toEqualTypeOf<Promise<number>>();
some('a', 'b', 1, done);
// @ts-expect-error There are fewer than `min`.
some(1);
// @ts-expect-error The annotation contradicts `last`.
create({ rest: 'string', last: ['integer'] }, (...all: string[]) => all);
// @ts-expect-error A keyword is misspelt.
create({ rest: 'string', last: [{ minimun: 1 }] }, done);
export const pop: (...args: [...keys: string[], timeout: number]) => number = create(
  { rest: 'string', last: ['integer'] },
  (...args) => args.length,
);

// throws, parameterNames and description
const parse = create(
  {
    validate: ['string'],
    throws: [SyntaxError, { required: ['code'] }, (error) => error.code === 'EPARSE'],
    parameterNames: ['text'],
    description: 'Parses a text.',
  },
  (text) => text.length,
);
expectTypeOf(parse).parameters.toEqualTypeOf<[text: string]>();
expectTypeOf(parse).returns.toEqualTypeOf<number>();
// @ts-expect-error A keyword is misspelt.
create({ throws: [{ requird: ['code'] }] }, done);
// @ts-expect-error A name is a string.
create({ parameterNames: [1] }, done);
const shown = signatureOf(parse);
if (shown && 'parameters' in shown) {
  expectTypeOf(shown.description).toEqualTypeOf<string | undefined>();
  expectTypeOf(shown.parameterNames).toEqualTypeOf<string[] | undefined>();
}

// makeError
instance({
  makeError(failure, { value, args }) {
    expectTypeOf(failure).toEqualTypeOf<QualifyError>();
    expectTypeOf(args).toEqualTypeOf<unknown[]>();
    return new TypeError(failure.message, { cause: value });
  },
});
// @ts-expect-error Only an instance takes it.
configure({ makeError: () => new Error() });

// errorMessage as a function
const worded = { type: 'string', required: true } as const;
create(
  { validate: [{ ...worded, errorMessage: (value) => `not ${value}` }] },
  (text) => text.length,
);
