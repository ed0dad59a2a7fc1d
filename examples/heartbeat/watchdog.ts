import type { Signaler } from "@tickwise/scheduler";

/** Raises one alarm when a peer has been silent for a whole interval, and then stops looking. */
export class Watchdog {
  private heard = false;

  constructor(
    private readonly timer: Signaler,
    alarm: (at: Date) => void,
  ) {
    timer.interval = 5000;
    timer.elapsed.subscribe(({ signalTime }) => {
      if (!this.heard) {
        timer.stop();
        alarm(signalTime);
      }
      this.heard = false;
    });
  }

  heartbeat(): void {
    this.heard = true;
    this.timer.start();
  }
}
