import type { Backend } from '../backend';
import type { AgUiOptions } from './options';

export function createBackend(options: AgUiOptions): Backend {
  throw new Error(`The ${options.type} back end is not built yet.`);
}
