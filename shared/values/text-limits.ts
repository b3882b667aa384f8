/** The most characters in each kind of text that is stored. */
export const TEXT_LIMITS = { name: 200, label: 500, note: 5000 } as const;
