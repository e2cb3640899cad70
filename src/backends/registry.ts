import { ChatError } from '../model/errors';
import type { Backend } from './backend';
import type { OracleSettings, TokenGenerator } from './oracle/settings';

/** The `backend` setting. */
export type BackendSetting = Backend;

/** Built-in back ends are fetched on demand, so a page downloads only the one that it uses. */
export async function loadBackend(
  settings: OracleSettings & { backend: BackendSetting | undefined },
  generateToken?: TokenGenerator,
): Promise<Backend> {
  const { backend } = settings;
  if (!backend) return (await import('./oracle')).createOracleBackend(settings, generateToken);
  if (typeof backend.connect === 'function' && typeof backend.send === 'function') return backend;
  throw new ChatError('SettingInvalid', '"backend" needs the methods connect and send.');
}
