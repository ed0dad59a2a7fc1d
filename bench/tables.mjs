// Prints Markdown tables.
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export const ms = (time) =>
  time < 100 ? time.toFixed(1) : Math.round(time).toLocaleString("en-US");

export function table(...headings) {
  console.log();
  row(...headings);
  row(...headings.map(() => "---"));
}
