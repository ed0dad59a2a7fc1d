// Shows the code an animation that follows the clock as it would be on real time, and tells of its changes.
import { monotonicTime } from "../../host/clocks/start-readings.js";
import { builtInPrototype } from "../../interop/browser.js";
import type { Patches } from "../../patching/patches.js";
import { wrapMethod, type BuiltIn } from "../../patching/wrap-method.js";
import { isSlowed, type Animations } from "./animations.js";
import { currentPage } from "./page.js";
import { isFinite, saveRealAccessors, SLOWDOWN, toMicroseconds } from "./playback.js";

type Conversion = (value: number, animation: Animation) => number;

/** `Element.animate`, the members of `Animation` that concern time, and the time of the document's timeline. */
export function patchAnimationMembers(patches: Patches): void {
  const prototype = builtInPrototype("Animation");
  if (!prototype) return;
  saveRealAccessors();
  wrapMethod(patches, Element.prototype, "animate", animations, (own, real, element, args) => {
    const animation = real.apply(element, args);
    if (animation instanceof Animation) own.noteChange(animation);
    return animation;
  });
  const change = (
    name: string,
    apply: (animation: Animation, real: BuiltIn, args: unknown[]) => void,
  ): void =>
    wrapMethod(patches, prototype, name, animations, (own, real, receiver, args) => {
      const animation = receiver as Animation;
      if (isFinite(animation)) apply(animation, real, args);
      else real.apply(animation, args);
      own.noteChange(animation);
    });
  change("play", (animation, real) => real.call(animation));
  // The real ones would apply the new rate only at the next real frame.
  change("updatePlaybackRate", (animation, _, [rate]) => (animation.playbackRate = rate as number));
  change("reverse", (animation) => {
    animation.playbackRate *= -1;
    animation.play();
  });

  let readTimeline: (this: unknown) => unknown;
  patches.wrapGetter(AnimationTimeline.prototype, "currentTime", (real) => {
    readTimeline = real;
    return function () {
      const [time, page] = [real.call(this), currentPage()];
      if (!page?.animations || !(this instanceof DocumentTimeline) || time === null) return time;
      // A timeline of the code's own may have another origin.
      const origin = (real.call(document.timeline) as number) - (time as number);
      return monotonicTime(page.io.host) - origin;
    };
  });

  /** The time of its timeline, as the code sees it and as it is. */
  const timelineOf = ({ timeline }: Animation): { seen: number; real: number } => {
    if (!(timeline instanceof DocumentTimeline)) return { seen: 0, real: 0 };
    return { seen: timeline.currentTime as number, real: readTimeline.call(timeline) as number };
  };

  const convert = (name: string, toCode: Conversion, toReal: Conversion): void => {
    patches.wrapGetter(
      prototype,
      name,
      (real) =>
        function () {
          const animation = this as Animation;
          const page = currentPage();
          if (name !== "startTime") page?.follow(animation);
          const value = real.call(animation);
          return typeof value === "number" ? toCode(value, animation) : value;
        },
    );
    patches.wrapSetter(
      prototype,
      name,
      (real) =>
        function (value) {
          const animation = this as Animation;
          currentPage()?.follow(animation);
          real.call(animation, typeof value === "number" ? toReal(value, animation) : value);
          animations()?.noteChange(animation);
        },
    );
  };
  convert(
    "currentTime",
    (time, animation) => (isSlowed(animation) ? toMicroseconds(time) : time),
    (time) => time,
  );
  convert(
    "playbackRate",
    (rate, animation) => rate / scaleOf(animation),
    (rate, animation) => rate * scaleOf(animation),
  );
  convert(
    "startTime",
    (start, animation) => {
      const { seen, real } = timelineOf(animation);
      return toMicroseconds(seen - (real - start) * scaleOf(animation));
    },
    (start, animation) => {
      const { seen, real } = timelineOf(animation);
      return real - (seen - start) / scaleOf(animation);
    },
  );
}

function animations(): Animations | undefined {
  return currentPage()?.animations;
}

function scaleOf(animation: Animation): number {
  return isSlowed(animation) ? SLOWDOWN : 1;
}
