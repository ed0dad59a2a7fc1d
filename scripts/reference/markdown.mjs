// The pieces of Markdown that the pages share.

export const GENERATED =
  "<!-- Written by `npm run docs:reference` from the TSDoc. Do not edit. -->";

export const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

export const codeBlock = (text) => `\`\`\`ts\n${text}\n\`\`\``;

export const paragraphs = (...parts) => parts.flat(Infinity).filter(Boolean).join("\n\n");

export function table(headings, rows) {
  if (rows.length === 0) return "";
  const cell = (text) => text.replace(/\s*\n\s*/g, " ").replaceAll("|", "\\|");
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map(cell).join(" | ")} |`)
    .join("\n");
}

/** The anchor that GitHub gives to a heading. */
export const anchorOf = (heading) => heading.toLowerCase().replace(/[^\w-]/g, "");
