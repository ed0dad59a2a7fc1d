/** A field that Node or a runner keeps under a private symbol with this description. */
export function hiddenIn<T>(holder: object, description: string): T | undefined {
  const key = Object.getOwnPropertySymbols(holder).find((each) => each.description === description);
  return key && (holder as Record<symbol, T>)[key];
}
