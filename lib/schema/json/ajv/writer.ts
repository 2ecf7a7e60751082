import type { CodeKeywordDefinition, KeywordCxt, KeywordErrorDefinition } from 'ajv';
import { _, type Code, type CodeGen, Name, nil } from 'ajv/dist/compile/codegen';
import { resetErrorsCount } from 'ajv/dist/compile/errors';
import type { Rewritten, Value } from '../rewrite/rewritten';

/** Ajv's own variables: the number of errors so far, and their list or `null`. */
export const ERRORS = new Name('errors');
export const ERROR_LIST = new Name('vErrors');

// Ajv sets a verdict for each subschema. These keywords compare counts of errors instead.
const UNUSED_VERDICT = new Name('valid');

/** What the code for a subschema inherits. */
interface Position {
  /** The keys from the function's value to this one. */
  readonly keys: readonly Code[];
  /** The number of errors at which checking stops. */
  readonly limit: Code;
  /** The record of evaluated keys, where an `unevaluated` keyword may need it. */
  readonly evaluated?: Code | undefined;
}

const TOP: Position = { keys: [], limit: _`this.limit` };

/** How a subschema differs from the schema around it. */
export interface Move extends Partial<Pick<Position, 'limit' | 'evaluated'>> {
  /** It judges `data`, which stands under `key`. */
  readonly into?: { readonly key: Code; readonly data: Name };
  /** Only the number of its errors counts. */
  readonly isSilent?: boolean;
}

/** The name under which the code sees a value. */
export function named(value: Value): Name {
  return new Name(`$${value}`);
}

/** Writes one keyword's code, through Ajv's context for it. */
export class Writer {
  readonly code: CodeGen;
  readonly data: Name;
  readonly position: Position;
  readonly #context: KeywordCxt;
  /** Ajv copies this object for each subschema, `position` included. */
  readonly #state: KeywordCxt['it'] & { position?: Position };

  constructor(context: KeywordCxt) {
    this.#context = context;
    this.#state = context.it;
    this.code = context.gen;
    this.data = context.data;
    this.position = this.#state.position ?? TOP;
  }

  get hasRoom(): Code {
    return _`${ERRORS} < ${this.position.limit}`;
  }

  get isSilent(): boolean {
    return this.#state.createErrors === false;
  }

  /** The path from the function's value, as an array. */
  path(last?: Code): Code {
    const keys = last ? [...this.position.keys, last] : this.position.keys;
    return _`[${keys.reduce((list, key) => _`${list}${key},`, nil)}]`;
  }

  /** A `Finding` about the value, or about what stands under `key`. */
  finding(report: Code, { key, reasons }: { key?: Code; reasons?: Code } = {}): Code {
    const more = reasons ? _`,reasons:${reasons}` : nil;
    return _`{report:${report},value:${this.data},frame:this,keys:${this.path(key)}${more}}`;
  }

  fail(report: Code, details?: { key?: Code; reasons?: Code }): void {
    this.#context.error(false, { finding: this.finding(report, details) });
  }

  apply(schema: Rewritten, move: Move = {}): void {
    const { into, isSilent, ...changes } = move;
    const { keys, limit } = this.position;
    const around = into ? { keys: [...keys, into.key], limit } : this.position;
    this.#state.position = { ...around, ...changes };
    const paths = { schemaPath: nil, errSchemaPath: '', topSchemaRef: nil };
    const mode = { allErrors: true, createErrors: isSilent ? false : undefined };
    this.#context.subschema({ schema, data: into?.data, ...paths, ...mode }, UNUSED_VERDICT);
    this.#state.position = this.position;
  }

  /** Applies a subschema up to its first error. Returns the number of errors before it. */
  attempt(schema: Rewritten, move: Move): Name {
    const before = this.countErrors();
    this.apply(schema, { ...move, limit: _`${before} + 1` });
    return before;
  }

  /** Whether a subschema passes. Its errors are dropped. */
  passes(schema: Rewritten, move: Move = {}): Name {
    const before = this.attempt(schema, { ...move, isSilent: true });
    const passes = this.code.const('passes', _`${ERRORS} === ${before}`);
    this.dropErrors(before);
    return passes;
  }

  countErrors(): Name {
    return this.code.const('before', ERRORS);
  }

  dropErrors(since: Name): void {
    resetErrorsCount(this.code, since);
  }

  /** Replaces the errors since a count with one, of which they are the reasons. */
  failBecause(since: Name, report: Code, key?: Code): void {
    const reasons = this.code.const('reasons', _`${ERROR_LIST}?.slice(${since})`);
    this.dropErrors(since);
    this.fail(report, { key, reasons });
  }

  /** Notes a key or an index as evaluated, or with `true` all of them. */
  noteEvaluated(key: Code): void {
    const { evaluated } = this.position;
    if (evaluated) this.code.code(_`${evaluated}?.push(${key})`);
  }

  /** Returns a function that writes code to forget what has been noted as evaluated since. */
  markEvaluated(): () => void {
    const { evaluated } = this.position;
    const mark = evaluated && this.code.const('mark', _`${evaluated}?.length`);
    return () => {
      if (mark) this.code.code(_`${evaluated}?.splice(${mark})`);
    };
  }

  /** A loop that ends once enough errors have been collected. */
  forEach(items: Code, body: (item: Name) => void): void {
    this.code.forOf('item', items, (item) => {
      this.code.if(_`!(${this.hasRoom})`, () => this.code.break());
      body(item);
    });
  }

  /** The same over the items of the value, holes too. */
  forEachItem(start: number, body: (into: { key: Name; data: Name }) => void): void {
    const index = this.code.name('index');
    const goesOn = _`${index} < ${this.data}.length && ${this.hasRoom}`;
    this.code.for(_`let ${index} = ${start}; ${goesOn}; ${index}++`, () => {
      body({ key: index, data: this.code.const('data', _`${this.data}[${index}]`) });
    });
  }
}

const AS_FINDING: KeywordErrorDefinition = {
  message: '',
  params: ({ params }) => params.finding as Code,
};

type Keywords = Rewritten & { readonly attempt?: Rewritten };

/** An Ajv keyword that is skipped once enough errors have been collected. */
export function keyword<Keyword extends keyof Keywords>(
  name: Keyword,
  write: (value: NonNullable<Keywords[Keyword]>, writer: Writer) => void,
  type?: 'array',
): CodeKeywordDefinition {
  return {
    keyword: name,
    type,
    error: AS_FINDING,
    code(context) {
      const writer = new Writer(context);
      context.gen.if(writer.hasRoom, () => {
        write(context.schema as NonNullable<Keywords[Keyword]>, writer);
      });
    },
  };
}
