/** Enough of an order to name it and to open it. */
export interface OrderRef {
  id: number;
  number: string;
  name: string;
}
