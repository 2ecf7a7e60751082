import { toJsonSchema } from './to-json-schema';
import { toStandardSchema } from './to-standard-schema';
import { toTool } from './to-tool';
import type {
  Interop,
  JsonSchemaOptions,
  McpResult,
  StandardSchema,
  StandardSchemaOptions,
  Tool,
  ToolOptions,
} from './types';

const functions = { toStandardSchema, toJsonSchema, toTool };

// A namespace, as in the root entry, so that a user's declaration file can name these types.
// eslint-disable-next-line @typescript-eslint/no-namespace
namespace interop {
  Object.assign(interop, functions);
}

declare namespace interop {
  export const toStandardSchema: Interop['toStandardSchema'];
  export const toJsonSchema: Interop['toJsonSchema'];
  export const toTool: Interop['toTool'];
  export type {
    JsonSchemaOptions,
    McpResult,
    StandardSchema,
    StandardSchemaOptions,
    Tool,
    ToolOptions,
  };
}

export = interop;
