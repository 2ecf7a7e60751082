// A library that exports all that qualify can return. It is compiled as CommonJS and as an ES module.
import qualify, {
  create,
  define,
  type ErrorCode,
  type Infer,
  instance,
  invariant,
  type Issue,
  obligate,
  ObligationError,
  optional,
  type Options,
  QualifyError,
  schema,
  signatureOf,
  union,
  validate,
} from 'qualify';

export interface User {
  id: number;
  name: string;
}

declare module 'qualify' {
  interface Definitions {
    user: User;
  }
}

define('user', {
  type: 'object',
  required: ['id', 'name'],
  properties: { id: 'integer', name: 'string' },
});

export const greet = create(
  { validate: ['user', { type: 'integer', default: 1 }] },
  (user, times) => user.name.repeat(times),
);

export const idsOf = create({ validate: [{ type: 'user' }, { $ref: 'user' }] }, (one, other) => [
  one.id,
  other.id,
]);

export const point = schema({
  type: 'object',
  required: ['x'],
  properties: { x: 'number', owner: { $ref: 'user' } },
});
export const origin: Infer<typeof point> = { x: 0, owner: { id: 1, name: 'Ada' } };
export const maybeDate = optional(Date);

export const find = create(
  { type: 'async', defaults: 'match', validate: ['string?', maybeDate], returns: 'user[]' },
  (name, since, callback) => callback(null, [{ id: 1, name: name ?? 'Ada' }]),
);
export const move = create(
  { type: 'dual', validate: [point], returns: { enum: ['left', 'right'] } },
  async ({ x }) => (x < 0 ? 'left' : 'right'),
);
export const size = union(
  create({ validate: ['string'] }, (text) => text.length),
  create({ validate: ['user[]'] }, (users) => users.length),
);

export const take = create({ validate: ['array', { type: 'integer', default: 1 }] }, function <
  Item,
>(items: Item[], count: number) {
  return items.slice(0, count);
});
export const first = create({ type: 'dual', validate: ['array'] }, function <Item>(all: Item[]) {
  return all[0];
});

export class Counter {
  constructor(public count?: number) {}
}
export const StrictCounter = create({ validate: ['integer'] }, Counter);
export const positive = invariant({ properties: { count: { minimum: 0 } } });

export const takesUser = create({ validate: ['user'], returns: 'string' });
export const takesDates = create({ args: { type: 'array', items: 'date' } });
export const takesPair = create({ args: { prefixItems: ['string', 'number'] } });
export const nameOf = takesUser((user) => user.name);
export const mustBeUser = obligate('user');
export const own = instance({ strictSchema: false });
export const { create: ownCreate } = own;
export const verdict = validate(origin, point);
export const { errors } = verdict;
export const description = signatureOf(greet);
export const refusal = new ObligationError('no');
export const shared = { type: 'promise', validate: ['string'] } as const satisfies Options;

export const asFailure = (error: unknown) => (error instanceof QualifyError ? error : undefined);
export const summary = (error: QualifyError): [ErrorCode, Issue[]] => [error.code, error.errors];
export const label: qualify.Infer<'string'> = qualify.create({ returns: 'string' }, () => 'a')();

export function wrongCalls(): void {
  // @ts-expect-error A user has a name.
  greet({ id: 1 });
  // @ts-expect-error Arguments keep their order.
  find(new Date(), 'Ada', () => {});
  // @ts-expect-error The count is required.
  new StrictCounter();
}
