import { PYTHON_VERSIONS } from "@enumlens/runtime/rules";
import { append } from "../../model/append.js";
import { memoize } from "../../model/attachment.js";
import { withinLimits } from "../../model/limits.js";
import { isEnumLibraryModule } from "../enums/libraries.js";
import type { Statement } from "../syntax/ast.js";
import { MOST_DESCENDANTS } from "./descendants.js";
import type { ModuleTarget } from "./finder.js";
import { originOf, sourceOf } from "./imports.js";
import { cached, type SourceModule } from "./source-module.js";
import { externalStarBinds } from "./star-imports.js";

/** Fewer star imports are as quickly asked in turn, and their modules then need not all be cut into statements. */
export const FEWEST_INDEXED = 24;

/** All that a module has for a star import. */
interface Offer {
  readonly names: ReadonlySet<string>;
  /** Where its own star imports lead. */
  readonly relayed: readonly ModuleTarget[];
}

/** Undefined if `__all__` is more than a list of names that is written out once. */
function namesInAll(source: SourceModule): string[] | undefined {
  const [statement, other] = source.locateWord("__all__");
  if (!statement) return [];
  const { syntax } = statement;
  if (other || syntax.kind !== "assign" || syntax.targets.length > 1) return undefined;
  if (syntax.value.kind !== "list" && syntax.value.kind !== "tuple") return undefined;
  const names = syntax.value.items.flatMap((item) => (item.kind === "str" ? item.value : []));
  return names.length === syntax.value.items.length ? names : undefined;
}

const offerOf = memoize((source: SourceModule): Offer | undefined => {
  const index = source.bindingsOf(undefined);
  // Such a module is quicker to ask through its own index.
  if (index.starImports.length >= FEWEST_INDEXED) return undefined;
  const listed = namesInAll(source);
  const relayed = index.starImports.flatMap((star) => originOf(star, source) ?? []);
  if (!listed || relayed.length < index.starImports.length) return undefined;
  const names = new Set([...index.possibleNames, ...listed]);
  return names.has("__getattr__") ? undefined : { names, relayed };
});

const libraryMayOffer = (module: string | undefined, name: string): boolean =>
  (module !== "enum" && isEnumLibraryModule(module)) ||
  PYTHON_VERSIONS.some((version) => externalStarBinds(name, module, version) !== "never");

/** Tells which of a module's star imports may bind a name, so that each name does not cost a look at all of them. */
export class StarIndex<Star> {
  /** These hold positions among the stars. */
  private readonly unforeseeable: number[] = [];
  private readonly byName = new Map<string, number[]>();
  private readonly byRelayed = new Map<string, { target: ModuleTarget; positions: number[] }>();

  constructor(
    private readonly importer: SourceModule,
    private readonly stars: readonly Star[],
    targetOf: (star: Star) => ModuleTarget | undefined,
  ) {
    if (stars.length < FEWEST_INDEXED) return;
    for (const [position, star] of stars.entries()) {
      const offer = this.offerAt(targetOf(star));
      if (!offer) this.unforeseeable.push(position);
      for (const name of offer?.names ?? []) append(this.byName, name, position);
      for (const target of offer?.relayed ?? [])
        cached(this.byRelayed, JSON.stringify(target), () => ({ target, positions: [] })).positions.push(
          position,
        );
    }
  }

  /** In source order. */
  candidatesFor(name: string): readonly Star[] {
    if (this.stars.length < FEWEST_INDEXED) return this.stars;
    const lacking = new Set<ModuleTarget>();
    const relaying = [...this.byRelayed.values()].flatMap(({ target, positions }) =>
      this.mayOffer(target, name, lacking) ? positions : [],
    );
    return [...new Set([...this.unforeseeable, ...(this.byName.get(name) ?? []), ...relaying])]
      .sort((left, right) => left - right)
      .flatMap((position) => this.stars[position] ?? []);
  }

  /** Undefined if it may be any name. A package also offers its submodules. */
  private offerAt(target: ModuleTarget | undefined): Offer | undefined {
    if (target?.kind !== "local" || target.directory !== undefined) return undefined;
    const source = sourceOf(target, this.importer);
    return source?.isWithinLimits ? withinLimits(() => offerOf(source)) : undefined;
  }

  /** `lacking` has the targets that are known not to offer the name, and gains those that are found not to. */
  private mayOffer(first: ModuleTarget, name: string, lacking: Set<ModuleTarget>): boolean {
    const targets = new Set([first]);
    for (const target of targets) {
      if (lacking.has(target)) continue;
      if (target.kind === "external") {
        if (libraryMayOffer(target.name, name)) return true;
        continue;
      }
      const offer = this.offerAt(target);
      if (!offer || offer.names.has(name) || targets.size > MOST_DESCENDANTS) return true;
      for (const next of offer.relayed) targets.add(next);
    }
    for (const target of targets) lacking.add(target);
    return false;
  }
}

const indexOf = memoize(
  (stars: readonly Statement[], source: SourceModule) =>
    new StarIndex(source, stars, (star) => (star.parent ? undefined : originOf(star, source))),
);

/** Those of a scope's star imports that may bind a name. */
export const starsThatMayBind = (name: string, stars: readonly Statement[], source: SourceModule) =>
  stars.length < FEWEST_INDEXED ? stars : indexOf(stars, source).candidatesFor(name);
