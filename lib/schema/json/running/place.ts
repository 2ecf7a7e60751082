import type { Path } from '../../../errors/path';
import type { Report } from '../assertions/assertion';

/** A place in the value, with what the user's checks have said of it during one run. */
export class Place {
  /** A key and its value share a place, so each answer says which it was about. */
  readonly answers: { identity: unknown; value: unknown; reports: readonly Report[] }[] = [];
  #below: Map<PropertyKey, Place> | undefined;

  at(keys: Path): Place {
    return keys.reduce<Place>((place, key) => place.#under(key), this);
  }

  #under(key: PropertyKey): Place {
    const place = (this.#below ??= new Map<PropertyKey, Place>()).get(key) ?? new Place();
    this.#below.set(key, place);
    return place;
  }
}
