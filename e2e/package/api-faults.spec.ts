import { expect, test } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { apiFaults, selectEntryPoints } from '../../.scripts/api-faults.js';

/** The faults of a package whose entry points have these declarations. */
function faultsOf(files) {
  const entryPoints = Object.entries(files).map(([name, text]) => {
    const types = test.info().outputPath(`${name.replaceAll('/', '-')}.d.ts`);
    // Without this, a declaration file exports all that it declares.
    writeFileSync(types, `${text}\nexport {};`);
    return { name, types };
  });
  return apiFaults(entryPoints);
}

const undocumented = (member) =>
  `shop: ${member} has no doc comment. Write one, or make it private or @internal.`;
const forgotten = (usedBy, name, entryPoint = 'shop') =>
  `${entryPoint}: ${usedBy} names ${name}, which cannot be imported. Export it by a public name, or take it out of the signature.`;

test('an export with no doc comment is a fault', () => {
  expect(faultsOf({ shop: 'export declare const tax: number, ɵrate: number;' })).toEqual([
    'shop: tax has no doc comment. Write one, or stop exporting it.',
  ]);
});

test('a public member with no doc comment is a fault, whether declared or inherited', () => {
  const shop = `
    declare class Base { id: string; }
    export { Base as ɵBase };
    /** Doc. */
    export declare class Cart extends Base { static empty(): Cart; get total(): number; add(): void; }
    /** Doc. */
    export interface Pricer { currency: string; (item: string): number; }
    /** Doc. */
    export type Payment = { card: string } | { cash: number };`;
  expect(faultsOf({ shop }).sort()).toEqual(
    [
      'Cart.add',
      'Cart.empty',
      'Cart.id (from Base)',
      'Cart.total',
      'Payment.card',
      'Payment.cash',
      'Pricer()',
      'Pricer.currency',
    ].map(undocumented),
  );
});

test('an inherited comment counts, and what an app does not call needs none', () => {
  const shop = `
    /** Doc. */
    export interface Priced {
      /** Doc. */
      price: number;
    }
    /** Doc. */
    export type Listener = () => void;
    /** Doc. */
    export declare class Item extends Error implements Priced {
      #private;
      private cost;
      protected margin: number;
      constructor();
      price: number;
      ngOnInit(): void;
      static ngTemplateContextGuard(): boolean;
      static ɵfac: unknown;
    }`;
  expect(faultsOf({ shop })).toEqual([]);
});

test('a type in a public signature that cannot be imported by a public name is a fault', () => {
  const shop = `
    type Cents = number;
    type Price = { cents: Cents };
    interface Stock {}
    interface Named {}
    declare const SIZES: string[];
    declare class Base {
      /** Doc. */
      stock: Stock;
    }
    export { Base as ɵBase, Stock as ɵStock };
    /** Doc. */
    export declare class Item extends Base {}
    /** Doc. */
    export interface Brand extends Named {}
    /** Doc. */
    export declare function priceOf(size: (typeof SIZES)[number]): Price;`;
  const admin = `
    import { ɵBase } from 'shop';
    /** Doc. */
    export declare function audit(item: ɵBase): void;`;
  expect(faultsOf({ shop, 'shop/admin': admin }).sort()).toEqual([
    forgotten('Base.stock', 'Stock', 'shop/admin'),
    forgotten('audit', 'Base', 'shop/admin'),
    forgotten('Brand', 'Named'),
    forgotten('Item.stock', 'Stock'),
    forgotten('Price.cents', 'Cents'),
    forgotten('priceOf', 'Price'),
    forgotten('priceOf', 'SIZES'),
  ]);
});

test('a type may come from another entry point, and need not be exported if only internals name it', () => {
  const shop = `
    interface Ledger {}
    declare class Base { constructor(ledger: Ledger); protected ledger: Ledger; }
    export { Base as ɵBase };
    export declare function ɵledgerOf(): Ledger;
    /** Doc. */
    export declare class Item extends Base { constructor(); }`;
  const admin = `
    import { Item } from 'shop';
    /** Doc. */
    export declare function audit<T extends Item>(item: T): Promise<typeof item>;`;
  expect(faultsOf({ shop, 'shop/admin': admin })).toEqual([]);
});

test('a name selects an entry point, or all those of a package', () => {
  const all = ['shop', 'shop/admin', 'shop-ui'].map((name) => ({ name }));
  expect(selectEntryPoints(all, []).selected).toEqual(all);
  expect(selectEntryPoints(all, ['shop']).selected).toEqual([all[0], all[1]]);
  expect(selectEntryPoints(all, ['shop/admin', 'shpo'])).toEqual({ selected: [all[1]], unknown: ['shpo'] });
});
