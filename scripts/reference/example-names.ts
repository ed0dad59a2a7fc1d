// What the examples in the TSDoc take for granted: other libraries, and the code under test.
import type { Observable } from "rxjs";
import type { Signaler, TimeProvider } from "@tickwise/scheduler";
import type { Spy, TestObservable, TestObserver, TestScheduler } from "@tickwise/testing";
import type { HttpApp } from "@tickwise/testing/verify";

export * as fc from "fast-check";
export { asyncScheduler, debounceTime, interval, of, Subject, switchMap, timer } from "rxjs";
export { assert, describe, expect, it, test } from "vitest";

type Call = (id: number) => Promise<void>;

export declare const scheduler: TestScheduler;
export declare const keys: TestObservable<string>;
export declare const source: TestObservable<number>;
export declare const result: TestObserver<unknown>;
export declare const requests: Spy;
export declare const attempt: Spy;
export declare const download: Spy;
export declare const heartbeat: Spy;
export declare const post: Spy;
export declare const send: Spy;

export declare const db: { put(row: unknown): void };
export declare const poller: { results: Observable<unknown> };
export declare const redis: {
  set(key: string, value: string, unit: "PX", ms: number): Promise<unknown>;
  get(key: string): Promise<string | null>;
};
export declare class Cache {
  constructor(time: TimeProvider);
}
export declare class Heartbeat {
  constructor(timer: Signaler);
}
export declare function backUp(): Promise<void>;
export declare function debounce(call: Call, wait: number, options?: object): Call;
export declare function fetchWithRetry(url: string): Promise<unknown>;
export declare function flush(time: Date): void;
export declare function isReady(): Promise<boolean>;
export declare function log(error: unknown): void;
export declare function makeApp(): HttpApp;
export declare function nativeQuery(): Promise<unknown[]>;
export declare function poll(): boolean;
export declare function runJob(now: () => number): void;
export declare function search(query: string): Promise<string[]>;
export declare function sleep(ms: number): Promise<void>;
export declare function testTypeAhead(scheduler: TestScheduler): Promise<void>;
export declare function throttle(call: Call, ...limits: number[]): Call;
export declare function writeFileSync(path: string, text: string): void;
