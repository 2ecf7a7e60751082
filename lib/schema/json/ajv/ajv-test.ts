// Loaded only for a hot schema, and left out of a browser's bundle by `browser` in package.json.
import Ajv from 'ajv';
import { canGenerateNow } from '../../../support/generation';
import type { Test } from '../../check';
import { type Node, remembering } from '../graph/node';
import { ownKeywords, type Routine } from './keywords';
import { Lowering } from './lower';
import { progress } from './progress';

/** Routines that compiled code refers to and that are not compiled yet, while all are wanted now. */
let uncompiled: Set<LazyRoutine> | undefined;

function compile(node: Node, isTrial: boolean): Test {
  const lowering = new Lowering();
  const schema = lowering.lower(node, { isTrial, level: 0 });
  const regExp = (index: string): RegExp => lowering.values[Number(index)] as RegExp;
  // An Ajv keeps all that it has compiled, so each function has one that goes when the node does.
  const ajv = new Ajv({
    ...{ meta: false, validateSchema: false, messages: false, logger: false },
    ...{ strict: false, strictNumbers: true },
    code: { regExp: Object.assign(regExp, { code: 'regExp' }) },
    keywords: ownKeywords(lowering.values, routineOf),
  });
  return ajv.compile(schema);
}

/** It is compiled when a value first comes to it, so a large document costs only what is used. */
class LazyRoutine implements Routine {
  test: Test = (value) => {
    this.compile();
    return this.test(value);
  };
  #isCompiled = false;

  constructor(
    private readonly node: Node,
    private readonly isTrial: boolean,
  ) {}

  compile(): void {
    if (this.#isCompiled) return;
    this.#isCompiled = true;
    const { node } = this;
    this.test = (value) => progress.interpret(node, 0, value);
    const { environment } = node.location.resource.document;
    if (!canGenerateNow(environment)) return;
    try {
      this.test = compile(node, this.isTrial);
    } catch {
      // The interpreter keeps the node: the stack ran out, the host has just begun to refuse, or
      // Ajv cannot write a key, as with half of a surrogate pair.
    }
  }
}

/** Routines belong to nodes, so all the schemas that reach a defined one share its code. */
const routinesOf = remembering(
  (node) => [new LazyRoutine(node, false), new LazyRoutine(node, true)] as const,
);

function routineOf(node: Node, isTrial: boolean): LazyRoutine {
  const routine = routinesOf(node)[isTrial ? 1 : 0];
  uncompiled?.add(routine);
  return routine;
}

function compileAll(first: LazyRoutine): void {
  try {
    for (const routine of (uncompiled = new Set([first]))) routine.compile();
  } finally {
    uncompiled = undefined;
  }
}

/**
 * A test for a schema that runs none of the user's code. True is the interpreter's verdict. False
 * only means that the interpreter must look.
 *
 * @param isEager Whether to compile all that the schema leads to now.
 */
export function ajvTestOf(root: Node, isEager: boolean): Test {
  const routine = routineOf(root, false);
  if (isEager) compileAll(routine);
  return (value) => {
    // A getter may be checking another value.
    if (progress.isRunning) return false;
    progress.isRunning = true;
    try {
      return routine.test(value);
    } catch {
      // The interpreter meets a throwing getter or a value that is too deep again, if it counts.
      return false;
    } finally {
      progress.reset();
    }
  };
}
