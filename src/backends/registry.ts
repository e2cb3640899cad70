import { ChatError } from '../model/errors';
import type { Backend } from './backend';
import type { OracleSettings, TokenGenerator } from './oracle/settings';
import type { DialoxOptions } from './dialox/options';
import type { GoogleActionsOptions } from './google-actions/options';
import type { AgUiOptions } from './ag-ui/options';
import type { WatsonxOptions } from './watsonx/options';

type BuiltIn = AgUiOptions | GoogleActionsOptions | DialoxOptions | WatsonxOptions;

/** The `backend` setting: the options of a built-in back end, or one of your own. */
export type BackendSetting = BuiltIn | Backend;

/** Each is fetched on demand, so a page downloads only the one that it uses. */
const BUILT_IN: {
  [Options in BuiltIn as Options['type']]: () => Promise<{ createBackend(options: Options): Backend }>;
} = {
  watsonx: () => import('./watsonx'),
  'ag-ui': () => import('./ag-ui'),
  'google-actions': () => import('./google-actions'),
  dialox: () => import('./dialox'),
};

export async function loadBackend(
  settings: OracleSettings & { backend: BackendSetting | undefined },
  generateToken?: TokenGenerator,
): Promise<Backend> {
  const { backend } = settings;
  if (!backend) return (await import('./oracle')).createOracleBackend(settings, generateToken);
  if ('connect' in backend && 'send' in backend) return backend;
  if (!Object.hasOwn(BUILT_IN, backend.type)) {
    const types = Object.keys(BUILT_IN).join(', ');
    throw new ChatError(
      'SettingInvalid',
      `"backend" needs a type (${types}), or the methods connect and send.`,
    );
  }
  // TypeScript cannot see that the key and the options share one type.
  return (await BUILT_IN[backend.type]()).createBackend(backend as never);
}
