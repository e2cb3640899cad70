import type { WATSONX_TEXTS } from '../../i18n/english/watsonx';
import type { Translate } from '../../i18n/texts';
import { isControlPayload } from '../../model/control-payloads';
import { asArray, asChoice, asNumber, asRecord, asText, type JsonObject } from '../../model/json';
import type { MessagePayload } from '../../model/message';
import type { Card, Payload } from '../../model/payloads';
import type { GridCell } from '../../model/rich-payloads';
import { stripSsml } from '../../model/ssml';
import { toAction, toChoice } from './buttons';
import { valueAt } from './context';
import { isForChannel } from './reply';
import { toGeneratedAnswer, toSearchResults } from './search';

/** What a translation needs besides the item. */
export interface Wording {
  t: Translate<keyof typeof WATSONX_TEXTS>;
  textOf(item: JsonObject): string;
}

type Translator = (item: JsonObject, wording: Wording) => MessagePayload | undefined;

const MOST_BUTTONS = 4;
const PHONE_TYPES = ['dtmf', 'speech_to_text', 'text_to_speech', 'start_activities', 'stop_activities'];

function chatOption(item: JsonObject, name: string): unknown {
  return valueAt(item, 'channel_options', 'chat', name) ?? item[name];
}

function heightOf(item: JsonObject): number | undefined {
  return asNumber(asRecord(chatOption(item, 'dimensions')).base_height ?? chatOption(item, 'base_height'));
}

function captionOf(item: JsonObject): { url?: string; title?: string; description?: string } {
  return { url: asText(item.source), title: asText(item.title), description: asText(item.description) };
}

function media(type: 'image' | 'audio' | 'video'): Translator {
  return (item) => ({
    type: 'attachment',
    attachment: {
      type,
      ...captionOf(item),
      alt: asText(item.alt_text),
      transcript: asText(valueAt(item, 'file_accessibility', 'transcript', 'text')),
      height: heightOf(item),
    },
  });
}

function toChoices(item: JsonObject, choices: unknown, isDropdown: boolean): Payload {
  const text = stripSsml(
    [item.title, item.description].flatMap((line) => asText(line)?.trim() || []).join('\n'),
  );
  const actions = asArray(choices).map(toChoice);
  if (isDropdown) return { type: 'text', text, actions, actionsDisplay: 'dropdown' };
  // The question is often in the item before. These buttons then need no bubble of their own.
  return text ? { type: 'text', text, actions } : { type: 'text', text, globalActions: actions };
}

function toCard(value: unknown, wording: Wording): Card {
  const item = asRecord(value);
  const nested = (items: unknown): Payload[] => toPayloads(items, wording);
  // A carousel should hold cards, but anything else can stand in one.
  if (!item.body && !item.footer) return { body: nested([item]) };
  return { body: nested(item.body), actions: asArray(item.footer).map((button) => toAction(button, nested)) };
}

function toCell(cell: JsonObject, grid: JsonObject, wording: Wording): GridCell {
  return {
    items: toPayloads(cell.items, wording),
    horizontalAlignment: asChoice(cell.horizontal_alignment ?? grid.horizontal_alignment, [
      'left',
      'center',
      'right',
    ]),
    verticalAlignment: asChoice(cell.vertical_alignment ?? grid.vertical_alignment, [
      'top',
      'center',
      'bottom',
    ]),
  };
}

const TRANSLATORS: Record<string, Translator> = {
  text(item, { textOf }) {
    const written = textOf(item);
    const text = stripSsml(written);
    return text.trim()
      ? { type: 'text', text, voice: text === written ? undefined : { text: written } }
      : undefined;
  },
  option: (item) =>
    toChoices(
      item,
      item.options,
      item.preference ? item.preference === 'dropdown' : asArray(item.options).length > MOST_BUTTONS,
    ),
  suggestion: (item) => toChoices(item, item.suggestions, false),
  image: media('image'),
  audio: media('audio'),
  video: media('video'),
  iframe: (item) => ({
    type: 'embed',
    ...captionOf(item),
    url: asText(item.source) ?? '',
    imageUrl: asText(item.image_url),
    display: asChoice(chatOption(item, 'display'), ['inline']) ?? 'panel',
    height: heightOf(item),
  }),
  button: (item, wording) => ({
    type: 'text',
    text: '',
    globalActions: [toAction(item, (items) => toPayloads(items, wording))],
  }),
  card: (item, wording) => ({
    type: 'card',
    layout: 'vertical',
    cards: [toCard({ body: [], ...item }, wording)],
  }),
  carousel(item, wording) {
    const cards = asArray(item.items).map((card) => toCard(card, wording));
    return { type: 'card', layout: cards.length > 1 ? 'horizontal' : 'vertical', cards };
  },
  grid: (item, wording) => ({
    type: 'grid',
    columns: asArray(item.columns).map((column) => asText(asRecord(column).width) ?? '1'),
    rows: asArray(item.rows).map((row) => ({
      cells: asArray(asRecord(row).cells).map((cell) => toCell(asRecord(cell), item, wording)),
    })),
  }),
  table: (item) => ({
    type: 'table',
    tableTitle: asText(item.title),
    footerText: asText(item.description),
    headings: asArray(item.headers).map((header) => ({ label: asText(header) })),
    rows: asArray(item.rows).map((row) => ({
      fields: asArray(asRecord(row).cells ?? row).map((cell) => ({
        displayType: 'text',
        value: asText(cell),
      })),
    })),
  }),
  date: () => ({ type: 'datePicker' }),
  search: (item, { t }) => toSearchResults(item, t('moreResults')),
  conversational_search: toGeneratedAnswer,
  channel_transfer(item, { t }) {
    const target = valueAt(item, 'transfer_info', 'target', 'chat');
    const url = asText(asRecord(target).url ?? target);
    return {
      type: 'text',
      text: asText(item.message_to_user) ?? '',
      actions: url ? [{ type: 'url', label: t('transferLink'), url }] : [],
    };
  },
  inline_error: (item) => ({ type: 'error', errorMessage: asText(item.text) }),
  user_defined: (item) => ({ type: 'raw', payload: item.user_defined }),
  // These are carried out, not shown.
  pause: () => undefined,
  connect_to_agent: toEvent,
  end_session: toEvent,
};

function toEvent(item: JsonObject): MessagePayload {
  return { type: 'outboundEvent', eventType: String(item.response_type), eventData: item };
}

/** One item of a reply as a payload, or `undefined` when the chat has nothing to show or tell. */
export function toPayload(item: JsonObject, wording: Wording): MessagePayload | undefined {
  const type = asText(item.response_type) ?? '';
  if (PHONE_TYPES.includes(type)) return toEvent(item);
  if (!isForChannel(item, 'chat') || valueAt(item, 'user_defined', 'silent') === true) return undefined;
  return Object.hasOwn(TRANSLATORS, type) ? TRANSLATORS[type]?.(item, wording) : { type: 'unsupported' };
}

function toPayloads(items: unknown, wording: Wording): Payload[] {
  return asArray(items).flatMap((item) => {
    const payload = toPayload(asRecord(item), wording);
    return payload && !isControlPayload(payload) ? [payload] : [];
  });
}
