import { isClass } from '../../schema/kind';
import { nameOf } from '../../support/reflection';
import type { SignatureDescription, UnionDescription } from '../../types/signature-description';
import { member } from './names';

export type Description = SignatureDescription | UnionDescription;

export interface WrappedExport {
  /** The shortest way to it: `Account.prototype.deposit`. */
  readonly name: string;
  /** What stands before the parentheses of a call: `account.deposit`, `new Account`. */
  readonly callee: string;
  readonly aliases: string[];
  readonly description: Description;
}

interface Member {
  readonly value: object;
  readonly name: string;
  readonly callee: string;
  readonly depth: number;
  readonly inside: Member[];
  wrapped?: WrappedExport;
}

// An exported client or server leads to much of the process's memory.
const MAX_DEPTH = 5;

/** `Object.prototype` and `Function.prototype` of any realm hold nothing of the module's. */
function holdersOf(value: object): object[] {
  const parent = Object.getPrototypeOf(value) as object | null;
  const isLast = !parent || parent === Function.prototype || !Object.getPrototypeOf(parent);
  return isLast ? [value] : [value, ...holdersOf(parent)];
}

/** Enumerable getters are read, since compilers export through them. A class's are not. */
function membersOf(value: object): Map<string, unknown> {
  const members = new Map<string, unknown>();
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return members;
  for (const holder of holdersOf(value)) {
    for (const key of Object.getOwnPropertyNames(holder)) {
      if (key === 'constructor' || members.has(key)) continue;
      try {
        const descriptor = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
        members.set(key, descriptor.enumerable ? Reflect.get(value, key) : descriptor.value);
      } catch {
        // A getter that throws exports nothing.
      }
    }
  }
  return members;
}

function membersIn(owner: Member, members: Iterable<[string, unknown]>): Member[] {
  for (const [key, value] of members) {
    if (Object(value) !== value) continue;
    const isPrototype = key === 'prototype' && typeof owner.value === 'function';
    owner.inside.push({
      value: value as object,
      name: member(owner.name, key),
      callee: isPrototype ? instanceName(owner.name) : member(owner.callee, key),
      depth: owner.depth + 1,
      inside: [],
    });
  }
  return owner.inside;
}

/** `shapes.URLBox` gives `urlBox`. */
function instanceName(className: string): string {
  const last = className.replace(/^.*\./, '');
  return last.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (capitals) => capitals.toLowerCase());
}

/** A default function goes by its own name, and a default object's members by theirs. */
function topLevelOf(exported: object): Map<string, unknown> {
  const named =
    typeof exported === 'function' ? new Map([['default', exported]]) : membersOf(exported);
  const main: unknown = named.get('default');
  if (Object(main) !== main) return named;
  const own =
    typeof main === 'function' ? new Map([[nameOf(main), main]]) : membersOf(main as object);
  const clashes = [...own].some(
    ([key, value]) => key === '' || (named.get(key) ?? value) !== value,
  );
  if (clashes || own.has('default')) return named;
  named.delete('default');
  return new Map([...own, ...named]);
}

function inPageOrder({ wrapped, inside }: Member): WrappedExport[] {
  return [...(wrapped ? [wrapped] : []), ...inside.flatMap(inPageOrder)];
}

/** Every wrapper that a module's exports lead to, with a class's methods after it. */
export function wrappedExports(
  exported: unknown,
  describe: (value: unknown) => Description | undefined,
): WrappedExport[] {
  const top: Member = { value: {}, name: '', callee: '', depth: 0, inside: [] };
  const queue = [...membersIn(top, topLevelOf(Object(exported) as object))];
  const seen = new Map<object, Member>();
  for (const member of queue) {
    const { value, name, callee, depth } = member;
    const first = seen.get(value);
    first?.wrapped?.aliases.push(name);
    if (first) continue;
    seen.set(value, member);
    const description = describe(value);
    if (description) {
      const start = isClass(value) ? `new ${callee}` : callee;
      member.wrapped = { name, callee: start, aliases: [], description };
    }
    if (depth < MAX_DEPTH)
      for (const inner of membersIn(member, membersOf(value))) queue.push(inner);
  }
  return inPageOrder(top);
}
