import { bookingMessages } from './bookings.ts';
import { faultMessages } from './faults.ts';
import { recordMessages } from './records.ts';

export const officeMessages = { ...faultMessages, ...recordMessages, ...bookingMessages };
