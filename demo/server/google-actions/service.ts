import type { IncomingHttpHeaders } from 'node:http';
import { isRecord, parseJson, type JsonObject } from '../../../src/model/json';
import { HttpError, readBody, sendJson } from '../http';
import type { Service } from '../service';

export const FULFILMENT_PATH = '/google-actions';

/** An app of Google's library is such a function as it stands. */
export type Fulfilment = (
  request: JsonObject,
  headers: IncomingHttpHeaders,
) => Promise<{ status: number; body: unknown }>;

export function googleActionsService(fulfilment: Fulfilment): Service {
  return {
    routes: {
      async [`POST ${FULFILMENT_PATH}`]({ request, response }) {
        const given = parseJson((await readBody(request)).toString());
        if (!isRecord(given)) throw new HttpError(400, 'The body must be a JSON object.');
        // The library throws for an intent that has no handler.
        const { status, body } = await fulfilment(given, request.headers).catch((error: Error) => {
          throw new HttpError(500, error.message);
        });
        sendJson(response, body, status);
      },
    },
  };
}
