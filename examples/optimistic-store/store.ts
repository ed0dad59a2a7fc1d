import { BehaviorSubject, Subject, type Observable } from "rxjs";

/** What the page shows. */
export interface State {
  readonly title: string;
  readonly saving: boolean;
}

const TIMEOUT = 5000;

/** Shows a new title at once, and goes back to the last saved one if the server does not take it. */
export class TitleStore {
  readonly state: Observable<State>;
  /** Messages for the user. */
  readonly notices: Observable<string>;
  readonly #state: BehaviorSubject<State>;
  readonly #notices = new Subject<string>();
  #saved: string;
  #edits = 0;
  #saves = Promise.resolve();

  constructor(
    title: string,
    private readonly save: (title: string) => Promise<unknown>,
  ) {
    this.#saved = title;
    this.#state = new BehaviorSubject<State>({ title, saving: false });
    this.state = this.#state.asObservable();
    this.notices = this.#notices.asObservable();
  }

  /** Saves go out one at a time. Only the end of the latest changes what is shown. */
  rename(title: string): void {
    const edit = ++this.#edits;
    this.#state.next({ title, saving: true });
    this.#saves = this.#saves.then(async () => {
      try {
        await this.#saveInTime(title);
        this.#saved = title;
      } catch {
        this.#notices.next(`Could not save "${title}".`);
      }
      if (edit === this.#edits) this.#state.next({ title: this.#saved, saving: false });
    });
  }

  async #saveInTime(title: string): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise((_, reject) => (timer = setTimeout(reject, TIMEOUT)));
    try {
      await Promise.race([this.save(title), late]);
    } finally {
      clearTimeout(timer);
    }
  }
}
