import type { Action, ActionBase, UrlAction, Voice } from './actions';
import { asBoolean, asText } from './json';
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
  const page = shape<Pick<UrlAction, 'url' | 'target'>>({
    url: alsoSpelled('URL', linkUrl),
    target: choice('_blank', '_self'),
  });
  return union<Action, 'type', ActionBase>(
    'type',
    shape({
      id: asText,
      label,
      imageUrl: mediaUrl,
      tooltip: label,
      style: choice('default', 'primary', 'secondary', 'danger'),
      displayType: choice('button', 'link', 'icon', 'image'),
      voice,
      channelExtensions: record,
    }),
    {
      postback: shape({ postback: anything, text: label, hidden: asBoolean }),
      url: page,
      webview: page,
      call: shape({ phoneNumber: label }, 'phoneNumber'),
      location: shape({}),
      share: shape({}),
      popup: shape(
        { popupContent: payload, presentation: choice('dialog', 'panel'), title: label, animated: asBoolean },
        'popupContent',
      ),
      upload: shape({ accept: label, capture: choice('user', 'environment') }),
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
