/** The shadow trees of the page, whose animations the document does not list. */
export class ShadowRoots {
  readonly #roots = new Set<WeakRef<ShadowRoot>>();
  readonly #seen = new WeakSet<ShadowRoot>();
  #hasSearched = false;

  constructor(private readonly onNew: (root: ShadowRoot) => void) {}

  /** Those that are in the document now. The first call searches it for the open ones that are older. */
  get connected(): ShadowRoot[] {
    if (!this.#hasSearched) this.#search(document);
    this.#hasSearched = true;
    const connected: ShadowRoot[] = [];
    for (const reference of this.#roots) {
      const root = reference.deref();
      if (!root) this.#roots.delete(reference);
      else if (root.isConnected) connected.push(root);
    }
    return connected;
  }

  add(root: ShadowRoot): void {
    if (this.#seen.has(root)) return;
    this.#seen.add(root);
    this.#roots.add(new WeakRef(root));
    this.onNew(root);
  }

  #search(parent: ParentNode): void {
    for (const { shadowRoot } of parent.querySelectorAll("*")) {
      if (!shadowRoot) continue;
      this.add(shadowRoot);
      this.#search(shadowRoot);
    }
  }
}
