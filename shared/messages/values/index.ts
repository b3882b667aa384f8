import { limitMessages } from './limits.ts';
import { typedValueMessages } from './typed-values.ts';

export const valuesMessages = { ...typedValueMessages, ...limitMessages };
