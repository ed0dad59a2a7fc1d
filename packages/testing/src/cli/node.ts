// The parts of Node that the command uses. The packages build without Node's types, so they are stated here.
import { nodeModule } from "@tickwise/scheduler/internal/engine";

/** Standard output or standard error. */
export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): void;
  on(event: "error", listener: () => void): void;
}

/** A process that the command has started. */
export interface Child {
  readonly pid?: number;
  on(event: "error", listener: (error: Error) => void): void;
  on(event: "exit", listener: (code: number | null, signal: string | null) => void): void;
}

interface Process {
  readonly argv: string[];
  readonly env: Record<string, string | undefined>;
  readonly platform: string;
  readonly stdout: Output;
  readonly stderr: Output;
  exitCode?: number;
  cwd(): string;
  kill(pid: number, signal: string): void;
  on(event: string, listener: () => void): void;
}

interface Files {
  readFileSync(path: string | URL, encoding: "utf8"): string;
  writeFileSync(path: string, text: string): void;
  readdirSync(path: string): string[];
  mkdtempSync(prefix: string): string;
  mkdirSync(path: string, options: { recursive: true }): void;
  statSync(path: string, options: object): { isDirectory(): boolean } | undefined;
  rmSync(path: string, options: object): void;
  openSync(path: string, flags: string): number;
  closeSync(descriptor: number): void;
}

interface Paths {
  join(...parts: string[]): string;
  resolve(...parts: string[]): string;
  dirname(path: string): string;
}

interface Utilities {
  stripVTControlCharacters(text: string): string;
  parseArgs(config: object): {
    tokens: { kind: string; name?: string; rawName?: string; value?: string }[];
  };
}

interface Children {
  spawn(command: string, args: readonly string[], options: object): Child;
}

/** Node's `process`. */
export const process = nodeModule<Process>("process")!;
/** `node:fs`. */
export const fs = nodeModule<Files>("fs")!;
/** `node:path`. */
export const path = nodeModule<Paths>("path")!;
/** `node:util`. */
export const util = nodeModule<Utilities>("util")!;
/** `node:child_process`. */
export const children = nodeModule<Children>("child_process")!;
/** `node:os`. */
export const os = nodeModule<{
  tmpdir(): string;
  constants: { signals: Record<string, number> };
}>("os")!;
