import { LRUCache } from "lru-cache";
import type { EnumModel } from "../../model/enum-model.js";
import { NativeFunction } from "../data/object.js";
import type { PyValue } from "../data/value.js";
import type { EnumClass } from "../enums/enum-class.js";
import { LibraryConstant } from "../enums/enum-module.js";
import { hasTampering } from "../enums/tampering.js";
import { Intrinsic } from "../evaluate/objects/callable.js";
import { PyClass } from "../evaluate/objects/class.js";
import { hintsOf } from "../evaluate/unknown.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import type { Facts } from "./facts.js";
import { modelFrom } from "./python-enum.js";
import { shiftFacts } from "./shift.js";

interface Remembered {
  readonly facts: Facts;
  /** The names that its evaluation read from around it, with their fingerprints. */
  readonly reads: readonly (readonly [name: string, fingerprint: unknown])[];
}

/** Files and versions. */
const MEMORIES_KEPT = 24;

/** By the text of the class statement. */
type Store = Map<string, Remembered>;

const stores = new LRUCache<string, Store>({ max: MEMORIES_KEPT });

/** What tells a value from all others in any text; undefined when it depends on the user's code. */
function fingerprintOf(value: PyValue): unknown {
  if (value.kind === "int" || value.kind === "str" || value.kind === "bool")
    return `${value.kind} ${String(value.value)}`;
  if (value.kind === "unknown") return hintsOf(value).name;
  if (value instanceof PyClass) return value.library === undefined ? undefined : value;
  if (value instanceof Intrinsic)
    return value.name.includes("__") || !value.name.includes(".") ? undefined : value;
  return value instanceof NativeFunction || value instanceof LibraryConstant ? value : undefined;
}

/**
 * Carries models over from one text of a file to the next, so that an edit rebuilds only the enum that it touches.
 * It keeps top-level classes that have no fault, run none of the user's functions, and read only names whose
 * values can be compared.
 */
export class EnumMemory {
  private readonly earlier: Store | undefined;
  private own: Store | undefined;
  private readonly recalled = new Map<Statement, EnumModel | undefined>();
  private readonly fingerprints = new Map<string, unknown>();

  constructor(private readonly module: RunningModule) {
    this.earlier = stores.get(this.key);
  }

  get isEmpty(): boolean {
    return this.earlier === undefined;
  }

  private get key(): string {
    return `${this.module.version} ${this.module.source.path}`;
  }

  /** The model of a class statement whose text and surroundings are as they were, without running it. */
  recall(statement: Statement): EnumModel | undefined {
    if (!this.earlier || statement.parent || statement.keyword !== "class") return undefined;
    return cached(this.recalled, statement, () => {
      const { module } = this;
      const found = this.earlier?.get(this.textOf(statement));
      if (!found?.reads.every(([name, fingerprint]) => this.fingerprintAt(name, statement) === fingerprint))
        return undefined;
      if (hasTampering(module.source)) return undefined;
      const facts = shiftFacts(found.facts, statement.start - found.facts.span.start);
      return modelFrom(facts, module.source, () => module.resultOf(statement).created[0]);
    });
  }

  remember({ evaluation, declaration }: EnumClass, facts: Facts): void {
    const statement = declaration?.statement;
    if (!statement || statement.parent || evaluation?.statement !== statement || facts.form !== "class")
      return;
    const isSelfContained =
      !evaluation.dependsOnModule && evaluation.created.length === 1 && facts.faults.length === 0;
    if (!isSelfContained || hasTampering(this.module.source)) return;
    const reads = [...evaluation.reads].map(([name, value]) => [name, fingerprintOf(value)] as const);
    if (reads.some(([, fingerprint]) => fingerprint === undefined)) return;
    // A slice of a string keeps all of it in memory, which would be one text of the file for each edited enum.
    const keep = this.earlier ? structuredClone : <Data>(data: Data): Data => data;
    (this.own ??= this.openStore()).set(keep(this.textOf(statement)), {
      facts: keep(facts),
      reads: reads.map(([name, fingerprint]) => [keep(name), fingerprint]),
    });
  }

  /** Call it for a file under analysis. The modules that it imports are not worth the room. */
  handOn(): void {
    if (this.own) stores.set(this.key, this.own);
  }

  /** The earlier store, less the classes that this text no longer has. */
  private openStore(): Store {
    const { earlier } = this;
    if (!earlier) return new Map();
    const classes = this.module.source.outline.body.filter(({ keyword }) => keyword === "class");
    const texts = new Set(classes.map((statement) => this.textOf(statement)));
    for (const text of earlier.keys()) if (!texts.has(text)) earlier.delete(text);
    return earlier;
  }

  private textOf(statement: Statement): string {
    return this.module.source.text.slice((statement.decorators[0] ?? statement).start, statement.end);
  }

  private fingerprintAt(name: string, at: Statement): unknown {
    const { module } = this;
    const index = module.source.bindingsOf(undefined);
    const read = (): unknown => module.within(at, (frame) => fingerprintOf(frame.lookup(name)));
    // Past its last binding, a name is the same everywhere.
    const isSettled = [index.candidatesFor(name), index.starImports].every(
      (binders) => (binders.at(-1)?.end ?? 0) <= at.start,
    );
    return isSettled ? cached(this.fingerprints, name, read) : read();
  }
}
