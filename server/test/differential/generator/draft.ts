import type { PythonVersion } from "@enumlens/runtime/rules";

/** Seeded choices. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to 1: a counter, scrambled. */
  private roll(): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.roll() < probability;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.roll() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)] as Item;
  }

  /** Different items, in random order. */
  sample<Item>(items: readonly Item[], count: number): Item[] {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(this.between(0, left.length - 1), 1)).flat(
      1,
    ) as Item[];
  }

  /** Resolves each `«a¦b¦c»` in a text to one of its parts, innermost first. */
  vary(text: string): string {
    const varied = text.replace(/«([^«»]*)»/g, (_, parts: string) => this.pick(parts.split("¦")));
    return varied === text ? text : this.vary(varied);
  }
}

/** A program while it is written. Its texts name the standard library in full, as `enum.auto`, and may hold `«a¦b»`. */
export class Draft extends Dice {
  /** What the last enum builds on. It may be moved to another module. */
  readonly prelude: string[] = [];

  constructor(
    seed: number,
    readonly version: PythonVersion,
  ) {
    super(seed);
  }

  /** People mostly use what their version has, and now and then what it lacks. */
  mayUse(since: PythonVersion): boolean {
    return this.version >= since || this.chance(0.06);
  }

  /** Adds a definition to the prelude, unless the name has one. */
  define(name: string, source: string): string {
    const isDefined = this.prelude.some((other) => new RegExp(`^(class |def )?${name}\\b`, "m").test(other));
    if (!isDefined) this.prelude.push(this.vary(source));
    return name;
  }
}

/** How one kind of enum is declared, and which values suit it. */
export interface Recipe {
  readonly bases: string;
  /** Statements that come before the members, and after them. */
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  value(index: number, earlier: readonly string[]): string;
}

export const indent = (text: string): string => text.replace(/^(?=.)/gm, "    ");

/** A compound statement. */
export function block(header: string, ...body: readonly string[]): string {
  return `${header}:\n${indent(body.filter((line) => line !== "").join("\n") || "pass")}`;
}

const NAME_SETS = [
  "RED GREEN BLUE CYAN BLACK WHITE AMBER",
  "PENDING RUNNING DONE FAILED TIMED_OUT UNKNOWN ON_HOLD",
  "READ WRITE EXECUTE DELETE ADMIN SHARE AUDIT",
  "north south east west up down center",
  "Small Medium Large ExtraLarge Tiny Huge Custom",
  "V1 V2 V2_1 HTTP2 X Y_ NONE",
  "name value title count index real lower",
  "ÉTÉ HIVER ÜBER größe ДА 春 AUTRE",
].map((names) => names.split(" "));

export function memberNames(dice: Dice, count = dice.between(2, 6)): string[] {
  return dice.sample(dice.pick(dice.chance(0.88) ? NAME_SETS.slice(0, 6) : NAME_SETS), count);
}

/** The file of a module, by its dotted name. */
export const pathOf = (module: string, packages: readonly string[]) =>
  `${module.replaceAll(".", "/")}${packages.includes(module) ? "/__init__" : ""}.py`;
