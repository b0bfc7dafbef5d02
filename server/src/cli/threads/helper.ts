import type { MessagePort } from "node:worker_threads";
import { Diagnoser, type Outcome } from "../diagnoser.js";
import { createNamer, type Input } from "../inputs.js";
import { Opener, resolverFor, type SettingFlags } from "../opener.js";
import { claim, type Claims } from "./claims.js";

export interface Assignment {
  readonly files: readonly Input[];
  readonly staysAbsolute: boolean;
  readonly flags: SettingFlags;
  readonly threads: number;
  readonly claims: Claims;
  /** The position of the file to start with. */
  readonly first: number;
}

export type Delivery = readonly [position: number, outcome: Outcome];

/** Checks files in a thread of its own until none is left. It prints nothing. */
export async function help(port: MessagePort, assignment: Assignment): Promise<void> {
  const { files, staysAbsolute, flags, threads, claims, first } = assignment;
  const nameOf = createNamer(staysAbsolute);
  const opener = await Opener.create({ nameOf, stdin: undefined }, resolverFor(flags), threads);
  const diagnoser = new Diagnoser(opener, nameOf);
  for (const position of claim(claims, first)) {
    const input = files[position];
    if (input) port.postMessage([position, diagnoser.outcomeOf(input)] satisfies Delivery);
  }
}
