import type { Form, PaginationInfo, TableHeading, TableRow } from '../../../src/model/fields';
import { asNumber } from '../../../src/model/json';
import type { PayloadBase } from '../../../src/model/payloads';
import { formatPrice, ORDERS, pictureOf, type Order } from './catalogue';
import { fact, goTo, onward, REPLACE_MESSAGE, say, type Question, type Topic } from './topic';

const PAGE_SIZE = 3;

const HEADINGS: TableHeading[] = [
  { label: 'Order' },
  { label: 'Item' },
  { label: 'Total', alignment: 'right' },
];

const totalOf = ({ product, quantity }: Order): string => formatPrice(product.price * quantity);

function rowOf(order: Order): TableRow {
  return {
    fields: [
      { displayType: 'text', value: order.number },
      { displayType: 'text', value: order.product.name },
      { displayType: 'text', value: totalOf(order), alignment: 'right' },
    ],
  };
}

function detailsOf(order: Order, origin: string): Form {
  return {
    fields: [
      fact('Status', order.status),
      fact('Quantity', String(order.quantity)),
      fact('Total', totalOf(order)),
      {
        displayType: 'link',
        label: 'Help',
        linkLabel: 'Delivery times',
        value: `${origin}/help.html#delivery`,
      },
    ],
  };
}

/** One page of the orders. Turning the page replaces the message in place. */
function pageOf(
  topic: 'orders' | 'parcels',
  { values }: Question,
): [Order[], PayloadBase & { paginationInfo: PaginationInfo }] {
  const start = Math.min(Math.max(asNumber(values.start) ?? 0, 0), ORDERS.length - 1);
  const shown = ORDERS.slice(start, start + PAGE_SIZE);
  const end = start + shown.length;
  const turnTo = (first: number, label: string): ReturnType<typeof goTo> =>
    goTo(topic, { start: first, 'system.replaceMessage': true }, label);
  const paging = {
    paginationInfo: {
      totalCount: ORDERS.length,
      rangeStart: start,
      rangeSize: PAGE_SIZE,
      status: `Orders ${start + 1} to ${end} of ${ORDERS.length}`,
    },
    actions: [
      ...(start > 0 ? [turnTo(start - PAGE_SIZE, 'Newer')] : []),
      ...(end < ORDERS.length ? [turnTo(end, 'Older')] : []),
    ],
    channelExtensions: 'start' in values ? REPLACE_MESSAGE : undefined,
  };
  return [shown, paging];
}

export const orders: Topic = {
  keywords: /\b(orders?|purchases?|table)\b/,
  answer(question) {
    const [shown, paging] = pageOf('orders', question);
    return [
      {
        type: 'table',
        headerText: 'Pick an order to see more.',
        headings: HEADINGS,
        rows: shown.map((order) => ({
          ...rowOf(order),
          selectAction: goTo('order', { number: order.number }, `Order ${order.number}`),
        })),
        ...paging,
        globalActions: onward('parcels', 'giftCard'),
      },
    ];
  },
};

export const parcels: Topic = {
  keywords: /\b(track|parcels?|delivery|shipping)\b/,
  answer(question) {
    const [shown, paging] = pageOf('parcels', question);
    return [
      {
        type: 'tableForm',
        tableTitle: 'Your parcels',
        headings: HEADINGS,
        rows: shown.map(rowOf),
        forms: shown.map((order) => detailsOf(order, question.origin)),
        formColumns: 2,
        disclosedFormIndex: 0,
        ...paging,
        globalActions: onward('orders'),
      },
    ];
  },
};

export const order: Topic = {
  answer({ values, origin }) {
    const found = ORDERS.find(({ number }) => number === values.number);
    if (!found) return [say('I can’t find that order.', { globalActions: onward('orders') })];
    const { product, number } = found;
    const form: Form = {
      title: `Order ${number}`,
      fields: [
        { displayType: 'media', mediaType: 'image', label: product.name, value: pictureOf(product, origin) },
        { displayType: 'action', action: goTo('addToBasket', { id: product.id }, 'Buy again') },
        ...(detailsOf(found, origin).fields ?? []),
      ],
      actions: [{ type: 'webview', label: 'Returns policy', url: `${origin}/help.html#returns` }],
    };
    return [{ type: 'form', forms: [form], formColumns: 2, globalActions: onward('orders') }];
  },
};

export const giftCard: Topic = {
  keywords: /\b(gift|voucher|error)\b/,
  answer: () => [
    { type: 'error', errorMessage: 'The gift card service did not answer.' },
    say('Sorry about that. A person can look it up for you.', { globalActions: onward('agent') }),
  ],
};
