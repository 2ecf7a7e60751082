import { keywordsByName } from './json/keywords/all';

/**
 * What an object's keys are: keywords; the sections of OpenAPI's `components`; names that the user
 * chose; or parts of a plain value, which is a `constant` where it is compared and never handed on.
 */
export type Position = 'schema' | 'sections' | 'names' | 'data' | 'constant';

/** The position of the member `key` of an object that stands in `position`. */
export function positionUnder(position: Position, key: PropertyKey): Position {
  if (position === 'schema') return keywordsByName.get(key)?.position ?? 'schema';
  if (position === 'sections') return 'names';
  return position === 'names' ? 'schema' : position;
}
