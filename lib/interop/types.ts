import type { Issue } from '../errors/issue';
import type { Create } from '../types/create';
import type { Callable } from '../types/helpers';
import type { Parsed, ParseOptions, Unparsed } from '../types/parse';
import type { Schema } from '../types/schema/schema';
import type { WithoutTypos } from '../types/schema/spelling';
import type { Strictness } from '../types/strict';
import type { AsSent, InputOf, ResultOf } from '../types/tool';

type Result<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

type Converter = (options: { readonly target: string }) => Record<string, unknown>;

/** A Standard Schema that is also a Standard JSON Schema. */
export interface StandardSchema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>;
    readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
    /** Only a type. */
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

interface WritingOptions {
  /** `'any'` leaves out what JSON Schema cannot say. By default that is a definition error. */
  readonly unrepresentable?: 'throw' | 'any' | undefined;
}

interface ReadingOptions<Strict extends Strictness> {
  /** The `instance()` whose names and settings apply. The default is the root. */
  readonly instance?: { readonly create: Create<Strict> } | undefined;
}

export interface JsonSchemaOptions<Strict extends Strictness = true>
  extends WritingOptions, ReadingOptions<Strict> {
  /** The default is `'draft-2020-12'`. Fastify takes `'draft-07'`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | undefined;
  /** Which side of a transform, and of `readOnly` and `writeOnly`. The default is `'input'`. */
  readonly io?: 'input' | 'output' | undefined;
}

export interface StandardSchemaOptions<Strict extends Strictness = true>
  extends ParseOptions, WritingOptions, ReadingOptions<Strict> {}

export interface ToolOptions<Coerces = boolean> extends WritingOptions {
  /** `true` reads strings as `parse` does. Dates and bigints are read without it. */
  readonly coerce?: Coerces | undefined;
}

/** A tool's result in MCP's form. An interface would not fit the SDK's index signature. */
export type McpResult = {
  content: { type: 'text'; text: string }[];
  /** The result as JSON, where the tool has an `outputSchema`. */
  structuredContent?: unknown;
  isError?: boolean;
};

/** A function as a tool. No member needs `this`. */
export interface Tool<Input = unknown, Output = unknown> {
  readonly name: string;
  readonly description: string | undefined;
  /** Reports every bad argument, and `pre`. It hands on the input as it came. */
  readonly inputSchema: StandardSchema<Input>;
  /** Absent where the signature says nothing of the result. */
  readonly outputSchema: StandardSchema<Output> | undefined;
  /** Checks the input and calls the function. */
  readonly execute: (input: Input) => Promise<Output>;
  /** The same in MCP's form: `server.registerTool(tool.name, tool, tool.mcpHandler)`. */
  readonly mcpHandler: (input: Input) => Promise<McpResult>;
}

/* eslint-disable @typescript-eslint/no-invalid-void-type -- `this: void` says that a function may be taken off the object. */
export interface Interop {
  /**
   * `parse` as a Standard Schema and a Standard JSON Schema, for a framework.
   *
   * @example
   * app.get('/users', sValidator('query', toStandardSchema(query, { coerce: true })), listUsers);
   */
  toStandardSchema<const S extends Schema, Strict extends Strictness = true>(
    this: void,
    schema: S & WithoutTypos<S, NoInfer<Strict>>,
    options?: StandardSchemaOptions<Strict>,
  ): StandardSchema<Unparsed<S>, Parsed<S>>;
  /**
   * A schema of any kind as a new, self-contained, standard JSON Schema.
   *
   * @example
   * fastify.post('/users', { schema: { body: toJsonSchema('user', { target: 'draft-07' }) } }, add);
   */
  toJsonSchema<const S extends Schema, Strict extends Strictness = true>(
    this: void,
    schema: S & WithoutTypos<S, NoInfer<Strict>>,
    options?: JsonSchemaOptions<Strict>,
  ): Record<string, unknown>;
  /**
   * A wrapper as a tool, whose input is one object with a property for each of `parameterNames`.
   *
   * @example
   * const tool = toTool(create({ validate: ['string'], parameterNames: ['city'] }, forecast));
   * await tool.execute({ city: 'Oslo' });
   */
  toTool<Wrapper extends Callable, Coerces extends boolean = false>(
    this: void,
    wrapper: Wrapper,
    options?: ToolOptions<Coerces>,
  ): Tool<AsSent<InputOf<Wrapper>, Coerces>, ResultOf<Wrapper>>;
}
