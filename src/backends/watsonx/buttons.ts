import type { Action, ActionBase, PostbackAction } from '../../model/actions';
import { asArray, asBoolean, asChoice, asRecord, asText, type JsonObject } from '../../model/json';
import type { Payload } from '../../model/payloads';

const LOOKS: Record<string, ActionBase> = {
  primary: { style: 'primary' },
  secondary: { style: 'secondary' },
  tertiary: { style: 'default' },
  danger: { style: 'danger' },
  link: { displayType: 'link' },
};

/** An option, a suggestion or a button, whose postback is the `input` to send. */
export function toChoice(value: unknown): PostbackAction {
  const choice = asRecord(value);
  const label = asText(choice.label);
  // Version 1 has the intents and entities beside the input.
  const { input, intents, entities } = asRecord(choice.value);
  const given = { intents, entities, ...asRecord(input) };
  // The label stands in only for an input that says nothing, or the assistant would act on words it never asked for.
  const text = Object.values(given).some(Boolean) ? undefined : (asText(choice.value) ?? label);
  return { type: 'postback', label, postback: { input: { text, ...given } } };
}

export function toAction(value: unknown, toPayloads: (items: unknown) => Payload[]): Action {
  const button = asRecord(value);
  const imageUrl = asText(button.image_url);
  const label = asText(button.label);
  const look: ActionBase = {
    label: label || asText(button.alt_text),
    imageUrl,
    ...LOOKS[asChoice(button.kind, Object.keys(LOOKS)) ?? 'primary'],
    ...(imageUrl && { displayType: 'image', label: asText(button.alt_text) ?? label }),
  };

  switch (button.button_type) {
    case 'url':
      return {
        ...look,
        type: 'url',
        url: asText(button.url),
        target: asChoice(button.target, ['_blank', '_self']),
      };
    case 'custom_event':
      return {
        ...look,
        type: 'client',
        actionType: 'custom',
        customAction: asText(button.custom_event_name),
        properties: asRecord(button.user_defined),
      };
    case 'show_panel': {
      const panel = asRecord(button.panel);
      const actions = asArray(panel.footer).map((item) => toAction(item, toPayloads));
      return {
        ...look,
        type: 'popup',
        presentation: 'panel',
        title: asText(panel.title),
        animated: asBoolean(panel.show_animations),
        popupContent: { type: 'group', items: toPayloads(panel.body), actions },
      };
    }
    default: {
      const given: JsonObject = asRecord(asRecord(button.value).input);
      const input = given.text ? given : { text: look.label };
      return {
        ...look,
        type: 'postback',
        postback: { input },
        text: asText(input.text),
        hidden: asBoolean(button.silent),
      };
    }
  }
}
