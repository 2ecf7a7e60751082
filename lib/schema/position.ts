/** What an object's keys are: keywords, names that the user chose, or parts of a plain value. */
export type Position = 'schema' | 'names' | 'data';

/** The position of the member `key` of an object that stands in `position`. */
export function positionUnder(position: Position, key: PropertyKey): Position {
  if (position !== 'schema') return position === 'names' ? 'schema' : 'data';
  switch (key) {
    case 'properties':
    case 'patternProperties':
    case 'dependencies':
    case 'dependentSchemas':
    case 'dependentRequired':
    case 'definitions':
    case '$defs':
      return 'names';
    case 'const':
    case 'enum':
    case 'default':
    case 'examples':
      return 'data';
    default:
      return 'schema';
  }
}
