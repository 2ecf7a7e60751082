import { FORGIVING } from '../read/dialect';
import type { Location } from '../read/document';
import { bareTypeOf } from '../read/members';
import { Node } from './node';
import { SOLE_TYPES } from './types';

/** It inherits every other field of a node, unset, and so takes a fifth of the memory. */
class BareType {
  declare readonly presence: Node['presence'];
  declare readonly types: Node['types'];
  declare readonly typeChecks: Node['typeChecks'];

  constructor(
    readonly location: Location,
    readonly kind: 'json' | 'type-name',
    typeChecks: Node['typeChecks'],
  ) {
    this.presence = kind === 'type-name' ? 'required' : undefined;
    this.types = typeChecks[0]?.types;
    this.typeChecks = typeChecks;
  }
}
Object.setPrototypeOf(BareType.prototype, new Node(undefined as never));

/**
 * The finished node of a schema that only names a common type, as most of a program's do. Those in
 * a defined schema are left to the general way, which shares them among all graphs.
 */
export function bareTypeAt(location: Location): Node | undefined {
  const { schema, dialect, resource } = location;
  if (dialect !== FORGIVING || resource.document.name !== undefined) return undefined;
  const name = bareTypeOf(schema);
  const typeChecks = name && SOLE_TYPES.get(name);
  if (!typeChecks) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- it inherits from a node
  return new BareType(location, name === schema ? 'type-name' : 'json', typeChecks) as Node;
}
