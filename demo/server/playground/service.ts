import { BUILT_IN_LOCALES } from '../../../src/i18n/built-in-locales';
import { isRecord, parseJson } from '../../../src/model/json';
import { dialoxService } from '../dialox/service';
import { googleActionsService } from '../google-actions/service';
import { HttpError, readBody, sendJson } from '../http';
import { oracleService } from '../oracle/service';
import type { Service } from '../service';
import { watsonxService } from '../watsonx/service';
import { createRecordings } from './recordings';
import { agUiReplay, dialoxReplay, googleActionsReplay, oracleReplay, watsonxReplay } from './replay-bots';

const REPLAY = '/replay';

/** Plays what was pasted into the playground over its vendor's protocol, so the real back end draws it. */
export function playgroundService(): Service {
  const recordings = createRecordings();
  const oracle = oracleService(oracleReplay(recordings));
  const dialox = dialoxService(dialoxReplay(recordings));
  return {
    sockets: underReplay({ ...oracle.sockets, ...dialox.sockets }),
    routes: {
      ...underReplay(googleActionsService(googleActionsReplay(recordings)).routes),
      ...watsonxService(watsonxReplay(recordings), { prefix: `${REPLAY}/watsonx` }).routes,
      [`POST ${REPLAY}/ag-ui`]: agUiReplay(recordings),
      async [`POST ${REPLAY}`]({ request, response }) {
        const items = parseJson(String(await readBody(request)));
        if (!Array.isArray(items) || !items.every(isRecord)) {
          throw new HttpError(400, 'The body must be a JSON list of objects.');
        }
        sendJson(response, { id: recordings.keep(items) });
      },
      'GET /playground/locales.json': ({ response }) => sendJson(response, BUILT_IN_LOCALES),
    },
  };
}

/** Moves a service's paths aside, because the shop's bots have the usual ones. */
function underReplay<Handler>(handlers: Record<string, Handler> = {}): Record<string, Handler> {
  return Object.fromEntries(
    Object.entries(handlers).map(([key, handler]) => [key.replace('/', `${REPLAY}/`), handler]),
  );
}
