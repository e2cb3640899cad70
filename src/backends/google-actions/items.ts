import type { Action } from '../../model/actions';
import type { Alignment } from '../../model/fields';
import { isRecord, type JsonObject } from '../../model/json';
import type { Card, Payload } from '../../model/payloads';
import { linkTo, toReceipt, type Wording } from './receipt';
import { records, speechOf, textAt } from './response';
import { displayOf, formatted, literal, literalAt } from './text';

type Translator = (item: JsonObject, wording: Wording) => Payload[];

const PLACEHOLDER = /^PLACEHOLDER(_FOR_\w+)?$/;
const ALIGNMENTS = new Map<unknown, Alignment>([
  ['CENTER', 'center'],
  ['TRAILING', 'right'],
]);

/** What basic cards, browse tiles and options have in common. */
export function cardOf(item: JsonObject, imageOptions?: unknown): Card {
  return {
    title: literalAt(item, 'title'),
    subtitle: literalAt(item, 'subtitle'),
    description: literalAt(item, 'description'),
    imageUrl: textAt(item, 'image.url'),
    imageAlt: textAt(item, 'image.accessibilityText'),
    imageFit: imageOptions === 'CROPPED' ? 'cover' : 'contain',
  };
}

const buttonsOf = (item: JsonObject): Action[] => records(item.buttons).flatMap(linkTo);

const TRANSLATORS: Record<string, Translator> = {
  simpleResponse(item) {
    const speech = speechOf(item) ?? '';
    const text = displayOf(textAt(item, 'displayText') ?? speech).trim();
    if (PLACEHOLDER.test(text) || !(text || speech)) return [];
    return [{ type: 'text', text: literal(text), voice: speech ? { text: speech } : undefined }];
  },

  basicCard(item) {
    const description = formatted(textAt(item, 'formattedText') ?? '');
    const card = { ...cardOf(item, item.imageDisplayOptions), description, actions: buttonsOf(item) };
    return [{ type: 'card', layout: 'vertical', cards: [card] }];
  },

  carouselBrowse({ items, imageDisplayOptions }) {
    const cards = records(items).map((item): Card => {
      const footer = literalAt(item, 'footer');
      const body: Payload[] | undefined = footer ? [{ type: 'text', text: footer }] : undefined;
      return { ...cardOf(item, imageDisplayOptions), body, url: textAt(item, 'openUrlAction.url') };
    });
    return [{ type: 'card', layout: 'horizontal', cards }];
  },

  tableCard(item) {
    const columns = records(item.columnProperties);
    const alignmentOf = (index: number): Alignment | undefined =>
      ALIGNMENTS.get(columns[index]?.horizontalAlignment);
    const table: Payload = {
      type: 'table',
      headings: columns.map((column, index) => ({
        label: textAt(column, 'header'),
        alignment: alignmentOf(index),
      })),
      rows: records(item.rows).map(({ cells, dividerAfter }) => ({
        hasDivider: dividerAfter === true,
        fields: records(cells).map((cell, index) => ({
          displayType: 'text',
          value: literalAt(cell, 'text'),
          alignment: alignmentOf(index),
        })),
      })),
    };
    const card = { ...cardOf(item), body: [table], actions: buttonsOf(item) };
    if (card.subtitle || card.imageUrl) return [{ type: 'card', layout: 'vertical', cards: [card] }];
    return [{ ...table, tableTitle: textAt(item, 'title'), actions: card.actions }];
  },

  mediaResponse: ({ mediaObjects }) =>
    records(mediaObjects).map((media, index, all) => ({
      type: 'attachment',
      attachment: {
        type: 'audio',
        url: textAt(media, 'contentUrl'),
        title: textAt(media, 'name'),
        description: textAt(media, 'description'),
        imageUrl: textAt(media, 'largeImage.url') ?? textAt(media, 'icon.url'),
        reportsEnd: index === all.length - 1,
      },
    })),

  structuredResponse: (item, wording) => [toReceipt(item, wording)],

  // Without an address, it is an update for the page that is open already.
  htmlResponse: (item) => [{ type: 'canvas', url: textAt(item, 'url') ?? '', state: item.updatedState }],
};

export function translateItem(item: JsonObject, wording: Wording): Payload[] {
  for (const [kind, translate] of Object.entries(TRANSLATORS)) {
    const content = item[kind];
    if (isRecord(content)) return translate(content, wording);
  }
  return [{ type: 'unsupported' }];
}
