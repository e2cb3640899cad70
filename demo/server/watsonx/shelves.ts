import type { JsonObject } from '../../../src/model/json';
import { formatPrice, ORDERS, pictureOf, PRODUCTS, type Product } from '../shop/catalogue';
import { button, grid, image, text } from './items';

function productCard(product: Product, origin: string): JsonObject {
  const { id, name, description, price } = product;
  const picture = image(pictureOf(product, origin), name);
  const addToBasket = button('custom_event', 'Add to basket', {
    custom_event_name: 'basket.added',
    user_defined: { id },
  });
  const facts = [
    [text('**Price**'), text(formatPrice(price))],
    [text('**Delivery**'), text('Two or three days')],
  ];
  const panel = {
    title: name,
    body: [picture, text(description), grid(['1', '2'], facts)],
    footer: [addToBasket, button('post_back', 'Main menu', { kind: 'tertiary' })],
  };
  return {
    response_type: 'card',
    body: [picture, text(`**${name}** · ${formatPrice(price)}`), text(description)],
    footer: [addToBasket, button('show_panel', 'Details', { kind: 'secondary', panel })],
  };
}

export function carousel(origin: string): JsonObject {
  return { response_type: 'carousel', items: PRODUCTS.map((product) => productCard(product, origin)) };
}

export function starterKit(origin: string): JsonObject {
  const rows = PRODUCTS.slice(0, 3).map((product) => [
    image(pictureOf(product, origin), ''),
    text(product.name),
    grid(['1'], [[text(`**${formatPrice(product.price)}**`)]], { horizontal_alignment: 'right' }),
  ]);
  return {
    response_type: 'card',
    body: [text('### Starter kit'), grid(['64px', '3', '1'], rows, { vertical_alignment: 'center' })],
    footer: [
      button('post_back', 'Order the kit'),
      button('post_back', 'Not for me', { kind: 'danger', value: { input: { text: 'Main menu' } } }),
      button('url', 'Returns policy', { kind: 'link', url: `${origin}/help.html#returns` }),
    ],
  };
}

export const ORDER_TABLE: JsonObject = {
  response_type: 'table',
  title: 'Your latest orders',
  headers: ['Order', 'Item', 'Status'],
  rows: ORDERS.slice(0, 4).map(({ number, product, status }) => ({ cells: [number, product.name, status] })),
};
