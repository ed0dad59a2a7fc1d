import { truncate } from "@tickwise/scheduler/internal/helpers";
import { MAX_VALUE, type Lane, type Mark } from "./lanes.js";
import { MAX_LABELLED } from "./layout.js";

/** At most so much of the word in which two texts part is shown before that place. */
const LEAD_IN = 10;

/** Where values differ only beyond the end of their labels, labels them by the part that differs. */
export function tellLabelsApart(lanes: readonly Lane[]): Lane[] {
  const marks = lanes.flatMap((lane) => (lane.marks.length > MAX_LABELLED ? [] : lane.marks));
  const texts = new Map(
    marks.flatMap((mark) => (mark.whole ? [[mark, mark.whole()] as const] : [])),
  );
  const labels = new Map(labelsOf([...new Set(texts.values())], 0));
  const relabel = (mark: Mark): Mark => {
    const label = labels.get(texts.get(mark)!);
    return label === undefined ? mark : { ...mark, text: () => label };
  };
  return lanes.map((lane) => ({ ...lane, marks: lane.marks.map(relabel) }));
}

/** A label for each of these different texts, which are alike up to `from`. */
function labelsOf(texts: readonly string[], from: number): [text: string, label: string][] {
  const groups = new Map<string, string[]>();
  for (const text of texts) {
    const label = truncate(from > 0 ? `…${text.slice(from)}` : text, MAX_VALUE);
    groups.set(label, [...(groups.get(label) ?? []), text]);
  }
  return [...groups].flatMap(([label, alike]) => {
    const first = alike[0]!;
    if (alike.length === 1) return from > 0 ? [[first, label] as [string, string]] : [];
    let parting = from;
    while (alike.every((text) => text[parting] === first[parting])) parting++;
    const word = /\w*\W?$/.exec(first.slice(parting - LEAD_IN, parting))![0];
    return labelsOf(alike, parting - word.length);
  });
}
