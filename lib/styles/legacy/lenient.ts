import {
  createEnvironment,
  type Engine,
  engine,
  type Environment,
  InheritingEngine,
} from '../core';

const lenient = new InheritingEngine();

let followed: Environment | undefined;

/** The root's names and settings, but unknown keywords and formats are ignored, as 0.0.5 did. */
export function lenientEngine(): Engine {
  const { environment } = engine;
  if (followed !== environment) {
    followed = environment;
    const settings = { formats: environment.formats, strictSchema: false, ajv: environment.ajv };
    lenient.configuration.environment = createEnvironment(settings, environment);
  }
  return lenient;
}
