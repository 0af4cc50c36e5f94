/** What passes between the command line and the worker that does the work. */
import type { BackendName } from '@mathkern/core';
import type { ArrayMatrix } from '@mathkern/core/io';
import type { CsvOptions } from './formats/csv.js';

/** The options that name a file to write. */
export const OUTPUTS = ['output', 'vectors', 'leftVectors', 'rightVectors'] as const;
export type Output = (typeof OUTPUTS)[number];

export interface Options extends CsvOptions, Partial<Record<Output, string>> {
  json?: boolean;
  quiet?: boolean;
  backend?: BackendName | 'auto';
  threads?: number;
  size?: number;
}

export interface Job {
  command: 'info' | 'bench' | 'solve' | 'eig' | 'svd';
  inputs: string[];
  options: Options;
  version: string;
}

/** What a command found. */
export interface Outcome {
  text: string;
  /** The fields of the JSON report. It is made on demand, since a result may be large. */
  report(): object;
  matrices?: Partial<Record<Output, ArrayMatrix>>;
}

export type Command = (job: Job, announce: (phase: string) => void) => Outcome;

export interface Delivery {
  printed: string;
  files: { path: string; bytes: Uint8Array }[];
}

export type Message = { phase: string } | Delivery;
