import { Exchange } from "../exchange.js";
import { Work, type Wait } from "../waits.js";
import type { Page } from "./page.js";

/** The images that are loading. Each keeps the clock at real pace, though the code may not care for it. */
export class Images {
  readonly #loading = new WeakSet<HTMLImageElement>();
  /** What each showed at the last look. */
  readonly #sources = new WeakMap<HTMLImageElement, string | null>();

  constructor(private readonly page: Pick<Page, "io" | "listen">) {}

  findLoading(): void {
    const { images } = document;
    for (let index = 0; index < images.length; index++) {
      const image = images[index]!;
      const source = image.getAttribute("src");
      if (!image.complete) this.add(image);
      // One that has only just loaded may still have its event to come.
      else if (this.#sources.get(image) !== source) this.page.io.noteActivity();
      this.#sources.set(image, source);
    }
  }

  add(image: HTMLImageElement): void {
    if (this.#loading.has(image) || !isWanted(image)) return;
    const { io } = this.page;
    const exchange = new Exchange();
    const demand: Wait["demand"] = (now, { ioTimeoutOfAGuess: ioTimeout, ioLinger }) =>
      isWanted(image) ? exchange.demand(now, { ioTimeout, ioLinger }) : "idle";
    const work = new Work("an image", demand);
    const stop = this.page.listen(image, ["load", "error"], () => {
      stop();
      this.#loading.delete(image);
      io.finish(work);
    });
    this.#loading.add(image);
    exchange.ask();
    io.add(work);
  }
}

/** A lazy image may never load. */
function isWanted({ loading, src, srcset }: HTMLImageElement): boolean {
  return loading !== "lazy" && src + srcset !== "";
}
