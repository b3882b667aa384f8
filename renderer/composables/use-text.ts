import { format, say, t } from './text.ts';

const text = { t, say, format };
export const useText = (): typeof text => text;
