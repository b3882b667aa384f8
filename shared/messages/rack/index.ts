import { cuttingMessages } from './cutting.ts';
import { historyMessages } from './history.ts';
import { ledgerBookMessages } from './ledger-book.ts';
import { materialsMessages } from './materials.ts';
import { productListMessages } from './product-list.ts';
import { reviewMessages } from './review.ts';
import { stockRowsMessages } from './stock-rows.ts';
import { supplierMessages } from './supplier.ts';
import { toBuyMessages } from './to-buy.ts';

export const rackMessages = {
  ...cuttingMessages,
  ...historyMessages,
  ...ledgerBookMessages,
  ...materialsMessages,
  ...productListMessages,
  ...reviewMessages,
  ...stockRowsMessages,
  ...supplierMessages,
  ...toBuyMessages,
};
