export const text = "imported";
