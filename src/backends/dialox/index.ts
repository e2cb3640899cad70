import type { Backend } from '../backend';
import type { DialoxOptions } from './options';

export function createBackend(options: DialoxOptions): Backend {
  throw new Error(`The ${options.type} back end is not built yet.`);
}
