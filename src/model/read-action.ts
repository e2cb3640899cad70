import type { Action, ActionBase, Voice } from './actions';
import { asText } from './json';
import type { Payload } from './payloads';
import {
  alsoSpelled,
  anything,
  choice,
  label,
  linkUrl,
  mediaUrl,
  record,
  shape,
  union,
  withDefault,
  type Reader,
} from './readers';

export const voice = shape<Voice>({ text: label, longText: label, soundUrl: mediaUrl });

/** Popups hold payloads and payloads hold actions, so the payload reader is handed in. */
export function actionReader(payload: Reader<Payload>): Reader<Action> {
  const page = shape<{ url?: string }>({ url: alsoSpelled('URL', linkUrl) });
  return union<Action, 'type', ActionBase>(
    'type',
    shape({
      id: asText,
      label,
      imageUrl: mediaUrl,
      tooltip: label,
      style: choice('default', 'primary', 'danger'),
      displayType: choice('button', 'link', 'icon'),
      voice,
      channelExtensions: record,
    }),
    {
      postback: shape({ postback: anything }),
      url: page,
      webview: page,
      call: shape({ phoneNumber: label }, 'phoneNumber'),
      location: shape({}),
      share: shape({}),
      popup: shape({ popupContent: payload }, 'popupContent'),
      submitForm: shape({ postback: anything }),
      client: shape({
        actionType: withDefault(
          choice('custom', 'copyMessageText', 'navigate', 'query', 'updateFields'),
          'custom',
        ),
        context: asText,
        customAction: asText,
        properties: record,
      }),
    },
  );
}
