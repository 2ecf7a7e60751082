// What can be learnt of an object or a function without running any of its code.

export function dataProperty(holder: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

/** A function's or class's own name, or `''`. */
export function nameOf(named: object): string {
  const name = dataProperty(named, 'name');
  return typeof name === 'string' ? name : '';
}

/** The name of the class whose prototype this is, or `''`. */
export function classNameOn(prototype: object): string {
  const constructor = dataProperty(prototype, 'constructor');
  return typeof constructor === 'function' ? nameOf(constructor) : '';
}

/** The prototypes above an object, nearest first, without the last, which is some realm's `Object`'s. */
export function prototypesOf(object: object): object[] {
  const prototype = Reflect.getPrototypeOf(object);
  const isLast = !prototype || !Reflect.getPrototypeOf(prototype);
  return isLast ? [] : [prototype, ...prototypesOf(prototype)];
}

export function sourceOf(callable: object): string {
  return Function.prototype.toString.call(callable);
}

export function isNative(callable: object): boolean {
  return /\[native code\]\s*\}\s*$/.test(sourceOf(callable));
}

/** The prototype of a class of JavaScript's, in any realm, or of a global one of the host's, as `URL`. */
export function isBuiltInPrototype(prototype: object): boolean {
  const constructor = dataProperty(prototype, 'constructor');
  const name = typeof constructor === 'function' ? nameOf(constructor) : '';
  if (name === '') return false;
  // A script's own functions are globals too, but enumerable ones.
  const isGlobal = Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  return (
    (isGlobal && Reflect.get(globalThis, name) === constructor) || isNative(constructor as object)
  );
}
