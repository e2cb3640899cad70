import type { GOOGLE_ACTIONS_TEXTS } from '../../i18n/english/google-actions';
import type { Translate } from '../../i18n/texts';
import type { Action } from '../../model/actions';
import { asNumber, asRecord, isRecord, type JsonObject } from '../../model/json';
import type { Payload } from '../../model/payloads';
import type { ReceiptLine } from '../../model/rich-payloads';
import { at, records, textAt } from './response';
import { literalAt } from './text';

/** The visitor's language, for what the widget itself has to say. */
export interface Wording {
  t: Translate<keyof typeof GOOGLE_ACTIONS_TEXTS>;
  locale: string;
}

export function linkTo(button: unknown): Action[] {
  const url = textAt(button, 'openUrlAction.url');
  return url ? [{ type: 'url', label: textAt(button, 'title') ?? url, url }] : [];
}

/** Version 3 counts in millionths; version 2 in units and billionths. */
function formatPrice(price: unknown, locale: string): string | undefined {
  const { amount } = asRecord(price);
  if (!isRecord(amount)) return undefined;
  const part = (key: string): number => asNumber(amount[key]) ?? 0;
  const value = part('amountInMicros') / 1e6 + part('units') + part('nanos') / 1e9;
  const currency = textAt(amount, 'currencyCode') ?? '';
  return value.toLocaleString(locale, /^[a-z]{3}$/i.test(currency) ? { style: 'currency', currency } : {});
}

/** The state's label, with the time that belongs to that state. */
function statusOf(update: JsonObject, locale: string): string | undefined {
  const time = Date.parse(
    textAt(update, 'fulfillmentInfo.deliveryTime') ?? textAt(update, 'inTransitInfo.updatedTime') ?? '',
  );
  const when = time && new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
  return [textAt(update, 'orderState.label'), when].filter(Boolean).join(' · ') || undefined;
}

const isTotal = (price: JsonObject): boolean => price.type === 'TOTAL';

function fromVersion2(update: JsonObject, { t, locale }: Wording): Payload {
  const amount = formatPrice(update.totalPrice, locale);
  const changes = Object.entries(asRecord(update.lineItemUpdates));
  return {
    type: 'receipt',
    status: statusOf(update, locale),
    orderId: textAt(update, 'receipt.userVisibleOrderId') ?? textAt(update, 'actionOrderId'),
    lines: changes.map(([id, change]) => ({
      label: id,
      description: textAt(change, 'reason') ?? textAt(change, 'orderState.label'),
      amount: formatPrice(at(change, 'price'), locale),
    })),
    total: amount ? { label: t('orderTotal'), amount } : undefined,
    footerText: ['rejectionInfo', 'cancellationInfo', 'returnInfo']
      .map((info) => literalAt(update[info], 'reason'))
      .find(Boolean),
    actions: records(update.orderManagementActions).flatMap(({ button }) => linkTo(button)),
  };
}

function fromVersion3(order: JsonObject, { t, locale }: Wording): Payload {
  const prices = records(order.priceAttributes);
  const total = prices.find(isTotal);
  const lineOf = (price: JsonObject): ReceiptLine => ({
    label: textAt(price, 'name') ?? t('orderTotal'),
    amount: formatPrice(price, locale),
  });
  const goods = records(at(order, 'contents.lineItems')).map((item) => {
    const itemPrices = records(item.priceAttributes);
    const quantity = asNumber(at(item, 'purchase.quantity')) ?? 1;
    return {
      label: `${quantity > 1 ? `${quantity} × ` : ''}${textAt(item, 'name') ?? textAt(item, 'id') ?? ''}`,
      description: textAt(item, 'description'),
      amount: formatPrice(itemPrices.find(isTotal) ?? itemPrices[0], locale),
    };
  });
  return {
    type: 'receipt',
    title: textAt(order, 'transactionMerchant.name'),
    status: textAt(order, 'purchase.userVisibleStatusLabel'),
    orderId: textAt(order, 'userVisibleOrderId') ?? textAt(order, 'merchantOrderId'),
    lines: [...goods, ...prices.filter((price) => price !== total).map(lineOf)],
    total: total && lineOf(total),
    footerText: literalAt(order, 'note'),
    actions: records(order.followUpActions).flatMap(linkTo),
  };
}

export function toReceipt({ orderUpdate, orderUpdateV3 }: JsonObject, wording: Wording): Payload {
  const update = orderUpdateV3 ?? orderUpdate;
  if (!isRecord(update)) return { type: 'unsupported' };
  // Told by its shape, because the library uses the older key for both unless the app sets `ordersv3`.
  const receipt = isRecord(update.order)
    ? fromVersion3(update.order, wording)
    : fromVersion2(update, wording);
  const notification = ['title', 'text'].flatMap((key) => literalAt(update.userNotification, key) ?? []);
  return { ...receipt, headerText: notification.join('\n') || undefined };
}
