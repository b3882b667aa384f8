export const partListsCalls = {};
