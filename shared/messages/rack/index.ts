import { historyMessages } from './history.ts';
import { ledgerBookMessages } from './ledger-book.ts';
import { materialsMessages } from './materials.ts';
import { stockRowsMessages } from './stock-rows.ts';
import { supplierMessages } from './supplier.ts';
import { toBuyMessages } from './to-buy.ts';

export const rackMessages = {
  ...historyMessages,
  ...ledgerBookMessages,
  ...materialsMessages,
  ...stockRowsMessages,
  ...supplierMessages,
  ...toBuyMessages,
};
