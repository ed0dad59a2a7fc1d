import { countOf, escapeInvisible, formatMs } from "@tickwise/scheduler/internal/helpers";
import { frame, shareOf, type Axis, type TimelineOptions } from "./axis.js";
import { readLanes, type Lane, type Lanes, type Mark } from "./lanes.js";
import { captionsOf, countPerCell, intoRows, MAX_LABELLED, spanRows, summaryOf } from "./layout.js";

/** The width of a character of the 12 px monospace font, and the height of a row. */
const CHAR = 7.3;
const ROW = 16;
const PLOT = 640;
const MARGIN = 16;
const BARS = 160;
const BAR_HEIGHT = 32;
const COLOURS = {
  N: "#2563eb",
  E: "#dc2626",
  C: "#111827",
  span: "#86c5a4",
  grid: "#e5e7eb",
  note: "#4b5563",
};

/**
 * Draws lanes on one time axis as a standalone SVG image. Dense lanes become histograms.
 *
 * @example
 * writeFileSync("search.svg", timelineSvg({ keys, result }));
 */
export function timelineSvg(lanes: Lanes, options: TimelineOptions = {}): string {
  const { lanes: shown, axis } = frame(readLanes(lanes), options, PLOT / CHAR);
  const left = 2 * MARGIN + 8 + CHAR * Math.max(...shown.map(({ label }) => label.length));
  const drawing = new Drawing(axis, left);
  for (const lane of shown) drawing.addLane(lane);
  return drawing.finish(`Timeline of ${shown.map(({ label }) => label).join(", ")}`);
}

/** Lanes, drawn from the top down. */
class Drawing {
  private readonly parts: string[] = [];
  /** The top of the next row. */
  private y = MARGIN + ROW + 8;
  private readonly width: number;

  constructor(
    private readonly axis: Axis,
    private readonly left: number,
  ) {
    this.width = left + PLOT + MARGIN + Math.max(8, (CHAR * formatMs(axis.to).length) / 2);
  }

  addLane(lane: Lane): void {
    const top = this.y;
    this.parts.push(text(MARGIN, top + 12, lane.label, { "font-weight": "bold" }));
    if (lane.marks.length > MAX_LABELLED) this.addDenseMarks(lane);
    else if (lane.marks.length > 0) this.addMarks(lane.marks);
    this.addSpans(lane);
    if (this.y === top) this.addNote("(nothing)");
    this.y += ROW;
  }

  finish(title: string): string {
    const { width, y: height } = this;
    const grid = this.axis.ticks.flatMap((tick) => {
      const x = this.xOf(tick);
      return [
        element("path", { d: `M${round(x)} ${MARGIN + ROW}V${height - 8}`, stroke: COLOURS.grid }),
        text(x, MARGIN + 10, formatMs(tick), { "text-anchor": "middle", fill: COLOURS.note }),
      ];
    });
    const frameAttributes = {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${round(width)} ${height}`,
      role: "img",
      "font-family": "ui-monospace, Menlo, Consolas, monospace",
      "font-size": 12,
    };
    const background = element("rect", { width, height, rx: 6, fill: "#fff" });
    const body = [element("title", {}, escapeXml(title)), background, ...grid, ...this.parts];
    return `${element("svg", frameAttributes, `\n${body.join("\n")}\n`)}\n`;
  }

  private xOf(time: number): number {
    return this.left + shareOf(this.axis, time) * PLOT;
  }

  private addMarks(marks: readonly Mark[]): void {
    const y = this.y + ROW / 2;
    this.parts.push(element("path", { d: `M${round(this.left)} ${y}h${PLOT}`, stroke: "#9ca3af" }));
    for (const { time, kind } of marks) this.parts.push(symbol(kind, this.xOf(time), y));
    this.y += ROW + 2;

    const captions = captionsOf(marks).map(({ mark, caption }) => {
      const size = CHAR * caption.length;
      const left = Math.min(this.xOf(mark.time) - 4, this.width - size - 4);
      return { left, right: left + size + CHAR, caption, fill: COLOURS[mark.kind] };
    });
    for (const row of intoRows(captions)!) {
      for (const { left, caption, fill } of row)
        this.parts.push(text(left, this.y + 11, caption, { fill }));
      this.y += ROW;
    }
  }

  private addDenseMarks(lane: Lane): void {
    const peak = this.addHistogram(lane.marks, COLOURS.N);
    const last = lane.marks.at(-1)!;
    if (last.kind !== "N") this.parts.push(symbol(last.kind, this.xOf(last.time), this.y - 9));
    this.addNote(summaryOf(lane, peak, (this.axis.to - this.axis.from) / BARS));
  }

  private addSpans({ spans, spanNoun }: Lane): void {
    const rows = spanRows(spans, (time) => this.xOf(time));
    if (!rows) {
      const peak = this.addHistogram(spans, COLOURS.span);
      return this.addNote(`${countOf(spans.length, spanNoun)}, up to ${peak} in a bar`);
    }
    for (const row of rows) {
      for (const { left, right, time, end } of row) {
        const box = { x: left, y: this.y + 2, width: Math.max(2, right - left), height: 6, rx: 2 };
        const until = end === Infinity ? ", still open" : ` to ${formatMs(end)}`;
        const title = element("title", {}, `${spanNoun} from ${formatMs(time)}${until}`);
        this.parts.push(element("rect", { ...box, fill: COLOURS.span }, title));
        const arrow = `M${round(right)} ${this.y}l8 5l-8 5z`;
        if (end === Infinity) this.parts.push(element("path", { d: arrow, fill: COLOURS.span }));
      }
      this.y += 10;
    }
  }

  /** Returns the count of the tallest bar. */
  private addHistogram(items: Parameters<typeof countPerCell>[0], fill: string): number {
    const barOf = (time: number): number =>
      Math.min(BARS - 1, Math.floor(shareOf(this.axis, time) * BARS));
    const counts = countPerCell(items, BARS, barOf);
    const [peak, step] = [Math.max(...counts), PLOT / BARS];
    this.y += BAR_HEIGHT;
    const bars = counts.map((count, bar) => {
      const height = round(Math.max(2, (count / peak) * BAR_HEIGHT));
      const corner = `M${round(this.left + bar * step)} ${this.y}`;
      return count === 0 ? "" : `${corner}v-${height}h${step - 1}v${height}z`;
    });
    this.parts.push(element("path", { d: bars.join(""), fill }));
    this.y += 2;
    return peak;
  }

  private addNote(note: string): void {
    this.parts.push(text(this.left, this.y + 12, note, { fill: COLOURS.note }));
    this.y += ROW + 2;
  }
}

function symbol(kind: Mark["kind"], x: number, y: number): string {
  if (kind === "N")
    return element("circle", { cx: x, cy: y, r: 5, fill: COLOURS.N, stroke: "#fff" });
  const d =
    kind === "C" ? `M${round(x)} ${y - 8}v16` : `M${round(x - 5)} ${y - 5}l10 10m0 -10l-10 10`;
  return element("path", { d, stroke: COLOURS[kind], "stroke-width": 2.5 });
}

type Attributes = Record<string, string | number>;

/** The only way that users' text enters the image. */
function text(x: number, y: number, content: string, attributes: Attributes): string {
  return element("text", { x, y, ...attributes }, escapeXml(content));
}

function element(name: string, attributes: Attributes, markup?: string): string {
  const list = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? round(value) : value}"`)
    .join("");
  return markup === undefined ? `<${name}${list}/>` : `<${name}${list}>${markup}</${name}>`;
}

function escapeXml(content: string): string {
  return escapeInvisible(content).replace(
    /[<>&"']/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

function round(number: number): number {
  return Math.round(number * 10) / 10;
}
