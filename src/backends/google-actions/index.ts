import type { Backend } from '../backend';
import type { GoogleActionsOptions } from './options';

export function createBackend(options: GoogleActionsOptions): Backend {
  throw new Error(`The ${options.type} back end is not built yet.`);
}
