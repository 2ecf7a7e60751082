import { FORGIVING } from '../read/dialect';
import type { Location } from '../read/document';
import { isSchemaObject } from '../read/members';
import { Node } from './node';
import { SOLE_TYPES, type Typing } from './types';

const COMMON_TYPES: readonly unknown[] = ['string', 'number', 'integer', 'boolean'];

/** It inherits every other field of a node, unset, and so takes a fifth of the memory. */
class BareType {
  readonly presence: Node['presence'];
  readonly types: Node['types'];
  readonly typeChecks: Node['typeChecks'];

  constructor(
    readonly location: Location,
    readonly kind: 'json' | 'type-name',
    { types, typeChecks }: Typing,
  ) {
    this.presence = kind === 'type-name' ? 'required' : undefined;
    this.types = types;
    this.typeChecks = typeChecks;
  }
}
Object.setPrototypeOf(BareType.prototype, new Node(undefined as never));

/**
 * The finished node of a schema that only names a common type, as `'string'` and
 * `{ type: 'string' }` do. Most of a program's nodes are such. Those of a defined schema are left
 * to the general way, which shares them among all graphs.
 */
export function bareTypeAt(location: Location): Node | undefined {
  const { schema, dialect, resource } = location;
  if (dialect !== FORGIVING || resource.document.name !== undefined) return undefined;
  const isJson = isSchemaObject(schema);
  const name = isJson ? schema.type : schema;
  if (!COMMON_TYPES.includes(name) || (isJson && Reflect.ownKeys(schema).length > 1))
    return undefined;
  const typing = SOLE_TYPES.get(name as string) as Typing;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- it inherits from a node
  return new BareType(location, isJson ? 'json' : 'type-name', typing) as Node;
}
