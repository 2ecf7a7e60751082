import { DefinitionFailure } from '../../../../errors/definition-failure';
import { describeType } from '../../../../errors/describe-value';
import { quote } from '../../../../errors/text';
import type { Environment } from '../../../environment';
import { BaseCheck } from '../../../kinds/base-check';
import { isPlainObject } from '../../../../support/values';
import type { Members } from '../../keywords/keyword';
import { NO_SCHEMA } from './structure';

/** YAML reads an unquoted `3.0` as the number 3. */
const VERSION = /^3(?:$|\.[012](?:$|\.))/;

export function isOpenApiDocument(schema: unknown): schema is Members {
  return isPlainObject(schema) && schema.openapi !== undefined;
}

/** What `define` keeps for a whole document. Nothing below its top is read until a `$ref` leads there. */
export class OpenApiCheck extends BaseCheck {
  constructor(
    document: Members,
    readonly environment: Environment,
  ) {
    super(document);
    const { openapi } = document;
    const isText = typeof openapi === 'string' || typeof openapi === 'number';
    if (!isText || !VERSION.test(String(openapi))) {
      const received = isText ? quote(String(openapi)) : describeType(openapi);
      const problem = `must be a version of 3.0, 3.1 or 3.2, received ${received}`;
      throw new DefinitionFailure(problem, ['openapi']);
    }
  }

  run(): never {
    throw new DefinitionFailure(NO_SCHEMA);
  }
}
