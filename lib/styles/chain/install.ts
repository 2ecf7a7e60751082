import { DefinitionFailure } from '../../errors/definition-failure';
import { methodDescriptor, methods } from './chaining';

const activeInstalls = new Set<object>();

let displaced: [string, PropertyDescriptor | undefined][] = [];

function putMethods(): void {
  displaced = Object.keys(methods).map((key) => [
    key,
    Object.getOwnPropertyDescriptor(Function.prototype, key),
  ]);
  const isLocked = displaced.some(([, descriptor]) => descriptor?.configurable === false);
  if (isLocked || !Object.isExtensible(Function.prototype)) {
    throw new DefinitionFailure(
      'Function.prototype cannot be changed; call expects(fn, types) instead',
    );
  }
  for (const [key, method] of Object.entries(methods)) {
    Object.defineProperty(Function.prototype, key, methodDescriptor(method));
  }
}

function restore(): void {
  for (const [key, descriptor] of displaced) {
    if (descriptor) Object.defineProperty(Function.prototype, key, descriptor);
    else Reflect.deleteProperty(Function.prototype, key);
  }
}

/** The methods stay until every caller has undone its own call, in whatever order. */
export function installMethods(): () => void {
  if (activeInstalls.size === 0) putMethods();
  const undo = (): void => {
    if (activeInstalls.delete(undo) && activeInstalls.size === 0) restore();
  };
  activeInstalls.add(undo);
  return undo;
}
