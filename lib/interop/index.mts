import interop from './index.js';
import type { Interop } from './types.js';

export type {
  JsonSchemaOptions,
  McpResult,
  StandardSchema,
  StandardSchemaOptions,
  Tool,
  ToolOptions,
} from './types.js';

// The annotations keep each function's comment, which an inferred type would lose.
export const toStandardSchema: Interop['toStandardSchema'] = interop.toStandardSchema;
export const toJsonSchema: Interop['toJsonSchema'] = interop.toJsonSchema;
export const toTool: Interop['toTool'] = interop.toTool;

export default interop;
