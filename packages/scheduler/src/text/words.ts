/** A count with separators. `toLocaleString` would load the host's locale data. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A count with its noun: `1 event`, `5,000 events`. */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Milliseconds without the rounding error that arithmetic leaves: `333.333333`, not 17 digits. */
export function formatMs(ms: number): string {
  const rounded = Number(ms.toFixed(6));
  return String(rounded === 0 ? Number(ms.toPrecision(3)) : rounded);
}

/** An indented list of the first few items, with a count of the rest. */
export function bulletList<T>(items: readonly T[], describe: (item: T) => string, max = 8): string {
  const lines = items.slice(0, max).map((item) => `  - ${describe(item)}`);
  if (items.length > max) lines.push(`  … and ${formatCount(items.length - max)} more`);
  return lines.join("\n");
}
