/** What Early Hours, the made-up shop of the demo, sells and has sold. */

export interface Product {
  id: string;
  name: string;
  description: string;
  /** In euros. */
  price: number;
}

export interface Order {
  number: string;
  product: Product;
  quantity: number;
  status: string;
}

const beans = {
  id: 'beans',
  name: 'Sunrise blend',
  description: 'Cocoa and red plum, roasted on Mondays.',
  price: 12,
};
const dripper = {
  id: 'dripper',
  name: 'Harbour dripper',
  description: 'A ceramic cone with a jug for two.',
  price: 34,
};
const kettle = {
  id: 'kettle',
  name: 'Heron kettle',
  description: 'A long neck for a slow, even pour.',
  price: 58,
};
const grinder = {
  id: 'grinder',
  name: 'Pocket grinder',
  description: 'Steel burrs, thirty settings, no noise.',
  price: 72,
};
const mug = {
  id: 'mug',
  name: 'Terracotta mug',
  description: 'Dipped in glaze by hand. Holds 300 ml.',
  price: 18,
};

export const PRODUCTS: Product[] = [beans, dripper, kettle, grinder, mug];

export const ORDERS: Order[] = [
  { number: '1107', product: beans, quantity: 2, status: 'Packing' },
  { number: '1094', product: kettle, quantity: 1, status: 'On its way' },
  { number: '1061', product: mug, quantity: 4, status: 'Delivered' },
  { number: '1048', product: beans, quantity: 1, status: 'Delivered' },
  { number: '1032', product: grinder, quantity: 1, status: 'Returned' },
  { number: '1019', product: dripper, quantity: 1, status: 'Delivered' },
  { number: '1003', product: beans, quantity: 3, status: 'Delivered' },
];

export function formatPrice(euros: number): string {
  return `€${euros}`;
}

export function pictureOf({ id }: Product, origin: string): string {
  return `${origin}/products/${id}.svg`;
}
