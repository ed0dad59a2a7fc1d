import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xorshift128plus } from "pure-rand/generator/xorshift128plus";

/** The draws of a search. They use whole numbers only, so a seed gives the same on any machine. */
export class Random {
  private constructor(private readonly generator: ReturnType<typeof xorshift128plus>) {}

  /** The sequence of a seed, of which the lowest 32 bits count. */
  static from(seed: number): Random {
    const generator = xorshift128plus(seed);
    // The first draws of neighbouring seeds are much alike.
    generator.jump();
    return new Random(generator);
  }

  /** A whole number from `least` to `most`, both included. */
  nextInt(least: number, most: number): number {
    return uniformInt(this.generator, least, most);
  }

  /** A number from 0 up to 1, with 53 random bits. */
  nextDouble(): number {
    const high = this.nextInt(0, 2 ** 26 - 1);
    const low = this.nextInt(0, 2 ** 27 - 1);
    return (high * 2 ** 27 + low) / 2 ** 53;
  }

  /** A whole number from 1 to `most`, which is rounded up. */
  readonly upTo = (most: number): number => Math.floor(this.nextDouble() * Math.ceil(most)) + 1;

  /** One of the choices. */
  readonly pick = <T>(...choices: T[]): T => choices[this.nextInt(0, choices.length - 1)]!;

  /** A sequence that gives the same draws as this one from here on. */
  clone(): Random {
    return new Random(this.generator.clone());
  }

  /** Hands over the next stretch of this sequence, which is too long to use up, and skips it. */
  split(): Random {
    const stretch = this.clone();
    this.generator.jump();
    return stretch;
  }
}
