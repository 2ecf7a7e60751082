import { dataProperty } from '../support/reflection';
// reflect-metadata, where frameworks keep a class's routes, guards and injections. It is used only
// where the program has loaded it, which adds these functions to `Reflect`.

type Member = string | symbol | undefined;

interface MetadataApi {
  getOwnMetadataKeys(target: object, member?: Member): unknown[];
  getOwnMetadata(key: unknown, target: object, member?: Member): unknown;
  getMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object, member?: Member): void;
}

const api = Reflect as unknown as MetadataApi;

export function isMetadataLoaded(): boolean {
  // Some polyfills have only the functions that define and read one key.
  return 'getOwnMetadataKeys' in Reflect;
}

/** The keys of a prototype and of those above it, but for the last, which is `Object`'s. */
function keysFrom(prototype: object): Member[] {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  return parent ? [...Reflect.ownKeys(prototype), ...keysFrom(parent)] : [];
}

function copyEach(target: object, source: object, members: readonly Member[]): void {
  for (const member of members) {
    for (const key of api.getOwnMetadataKeys(source, member)) {
      api.defineMetadata(key, api.getOwnMetadata(key, source, member), target, member);
    }
  }
}

function prototypeOf(body: object): object {
  return Object(dataProperty(body, 'prototype')) as object;
}

/** Whether `copyMetadata` would find any on `body`. */
export function hasMetadata(body: object): boolean {
  if (!isMetadataLoaded()) return false;
  const members = [undefined, ...keysFrom(prototypeOf(body)), ...Reflect.ownKeys(body)];
  return members.some((member) => api.getOwnMetadataKeys(body, member).length > 0);
}

/** Copies the metadata of `body` and of its members, which a decorator may keep on the class. */
export function copyMetadata(wrapper: object, body: object): void {
  if (!isMetadataLoaded()) return;
  const prototype = prototypeOf(body);
  const members = [undefined, ...keysFrom(prototype)];
  copyEach(wrapper, body, [...members, ...Reflect.ownKeys(body)]);
  const own = dataProperty(wrapper, 'prototype');
  if (own && own !== prototype) copyEach(own, prototype, members);
}

/** Whether `wrapper` has metadata that a reader of `other` would miss. */
export function addsMetadata(wrapper: object, other: object): boolean {
  return api
    .getOwnMetadataKeys(wrapper)
    .some((key) => !Object.is(api.getOwnMetadata(key, wrapper), api.getMetadata(key, other)));
}
