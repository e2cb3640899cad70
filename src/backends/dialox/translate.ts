import type { Field } from '../../model/fields';
import { asArray, asChoice, asNumber, asRecord, asText, type JsonObject } from '../../model/json';
import type { Message } from '../../model/message';
import type { Attachment, Card, CardPayload, Payload } from '../../model/payloads';
import { toButton, toButtons, toQuickReplies } from './buttons';
import { toInputPayload, type DialoxTranslate } from './input-methods';
import { toLabel, toMarkdown } from './text';

const UNSUPPORTED: Payload = { type: 'unsupported' };
const ASPECT_RATIOS = new Map([
  ['square', 1],
  ['four-by-three', 4 / 3],
  ['three-by-two', 3 / 2],
  ['two-by-one', 2],
  ['two-by-three', 2 / 3],
  ['three-by-four', 3 / 4],
]);

function join(separator: string, ...parts: unknown[]): string {
  return parts.map(asText).filter(Boolean).join(separator);
}

function toMedia({ kind, url, caption, alt, preview_image, class: classes }: JsonObject): Payload {
  const shared = { url: asText(url) ?? '', imageUrl: asText(preview_image) };
  if (kind === 'web') {
    const names = join(' ', ...[classes].flat()).split(' ');
    const aspectRatio = names.map((name) => ASPECT_RATIOS.get(name)).find(Boolean);
    return {
      type: 'embed',
      ...shared,
      title: toLabel(caption),
      aspectRatio,
      display: shared.imageUrl ? 'panel' : 'inline',
    };
  }
  const type = asChoice(kind, ['image', 'audio', 'video']) ?? 'file';
  const attachment: Attachment = { ...shared, type, alt: asText(alt), reportsEnd: type === 'audio' };
  return { type: 'attachment', attachment, footerText: toMarkdown(caption) };
}

function toLocation({ lat, lon }: JsonObject): Payload {
  const [latitude, longitude] = [asNumber(lat), asNumber(lon)];
  return latitude === undefined || longitude === undefined
    ? UNSUPPORTED
    : { type: 'location', location: { latitude, longitude } };
}

function toContact(contact: JsonObject, t: DialoxTranslate): Payload {
  const name = asRecord(contact.name);
  const each = (list: unknown): JsonObject[] => asArray(list).map(asRecord);
  const text = (label: string, value: unknown): Field[] =>
    value ? [{ displayType: 'text', label, value: toMarkdown(value) }] : [];
  const link = (label: string, scheme: string, value: unknown): Field[] =>
    value
      ? [
          {
            displayType: 'link',
            label,
            linkLabel: asText(value),
            value: join('', scheme, value).replace(/\s/g, ''),
          },
        ]
      : [];
  const fields = [
    text(t('contactCompany'), asRecord(contact.org).company),
    ...each(contact.phones).map(({ phone }) => link(t('contactPhone'), 'tel:', phone)),
    ...each(contact.emails).map(({ email }) => link(t('contactEmail'), 'mailto:', email)),
    ...each(contact.urls).map(({ url }) => link(t('contactWebsite'), '', url)),
    ...each(contact.addresses).map(({ street, zip, city, country }) =>
      text(t('contactAddress'), join('\n', street, join(' ', zip, city), country)),
    ),
    text(t('contactBirthday'), contact.birthday),
  ].flat();
  return {
    type: 'form',
    forms: [{ title: asText(name.formatted_name) ?? join(' ', name.first_name, name.last_name), fields }],
  };
}

function toCard(element: unknown): Card {
  const { title, subtitle, text, image_url, default_action, buttons } = asRecord(element);
  return {
    title: toLabel(title),
    subtitle: toLabel(subtitle),
    description: toMarkdown(text),
    imageUrl: asText(image_url),
    selectAction: toButton({ title, ...asRecord(default_action) }),
    actions: toButtons(buttons),
  };
}

/** A list's cards, under a heading wherever a new `section` begins. */
function toSections(elements: unknown[]): Payload[] {
  const sections: CardPayload[] = [];
  for (const element of elements) {
    const headerText = toMarkdown(asRecord(element).section);
    const last = sections.at(-1);
    if (last && (!headerText || headerText === last.headerText)) last.cards.push(toCard(element));
    else sections.push({ type: 'card', layout: 'vertical', headerText, cards: [toCard(element)] });
  }
  return sections;
}

function toTemplate(template: JsonObject, t: DialoxTranslate): Payload | undefined {
  const { template_type: kind, elements, button } = template;
  const text = toMarkdown(template.text);
  switch (kind) {
    case 'button':
    case 'buttons':
      return { type: 'text', text: text ?? '', actions: toButtons(template.buttons) };
    case 'list':
    case 'gallery':
    case 'generic': {
      const shared = { headerText: text, actions: toButtons(button) };
      const all = asArray(elements);
      if (kind === 'list' && all.some((element) => asRecord(element).section))
        return { ...shared, type: 'group', items: toSections(all) };
      return {
        ...shared,
        type: 'card',
        layout: kind === 'list' ? 'vertical' : 'horizontal',
        cards: all.map(toCard),
      };
    }
    case 'card':
      return { type: 'card', layout: 'vertical', cards: [toCard(template.card)] };
    case 'text': {
      const fill = (_: string, key: string): string =>
        asText(asRecord(template.parameters)[key.trim()]) ?? '';
      const filled = toMarkdown(asText(template.text)?.replace(/\{\{([^{}]*)\}\}/g, fill));
      return filled ? { type: 'text', text: filled } : undefined;
    }
    case 'input_method':
      return toInputPayload({ ...template, type: template.input_method, isTemplate: true }, t) ?? UNSUPPORTED;
    default:
      // These are meant for other channels.
      return /^(email|whatsapp)/.test(asText(kind) ?? '') ? undefined : UNSUPPORTED;
  }
}

function toPayload(type: unknown, payload: JsonObject, t: DialoxTranslate): Payload | undefined {
  switch (type) {
    case 'text': {
      const text = toMarkdown(payload.message);
      return text === undefined ? UNSUPPORTED : { type: 'text', text };
    }
    case 'media':
      return toMedia(payload);
    case 'location':
    case 'user_location':
      return toLocation(payload);
    case 'contact':
      return toContact(payload, t);
    case 'template':
      return toTemplate(payload, t);
    case 'user_message':
      return payload.text ? { type: 'text', text: asText(payload.text) ?? '' } : undefined;
    case 'user_attachment': {
      const kind = asChoice(payload.type, ['image', 'audio', 'video']) ?? 'file';
      return {
        type: 'attachment',
        attachment: { type: kind, url: asText(payload.url), title: asText(payload.caption) },
      };
    }
    default:
      // Most other actions are the server's own bookkeeping, such as `sleep` and `side_effect`.
      return undefined;
  }
}

/** The message that an action shows, if it shows one. Its quick replies are its `globalActions`. */
export function toMessage(action: JsonObject, t: DialoxTranslate): Message | undefined {
  const payload = asRecord(action.payload);
  const isHidden = action.payload === null || action.visibility === 'internal';
  const messagePayload = isHidden ? undefined : toPayload(action.type, payload, t);
  if (!messagePayload) return undefined;

  const envelope = { messagePayload, msgId: asText(action.id), raw: action };
  if (asText(action.type)?.startsWith('user_')) return envelope;
  if (payload.quick_replies) messagePayload.globalActions = toQuickReplies(payload.quick_replies);
  const { first_name, last_name, profile_picture } = asRecord(action.as);
  const name = join(' ', first_name, last_name);
  if (name)
    messagePayload.channelExtensions = { agentSession: { name, avatarImage: asText(profile_picture) } };
  return { ...envelope, source: name ? 'AGENT' : 'BOT' };
}
