import type TS from "typescript";
import type { EnumModel } from "../model/enum-model.js";
import { LibraryEnums } from "./library/enums.js";
import { Expressions } from "./library/expressions.js";
import type { LibraryEnum } from "./library/model.js";
import { NativeEvaluator } from "./native/evaluator.js";
import { findNativeEnums, type NativeEnum } from "./native/models.js";
import type { ParsedFile } from "./parsed-file.js";
import { isJavaScript, mayHoldRuntimeEnum } from "./pre-check.js";
import type { Binding } from "./scopes.js";

/** The enums of a file, each with the syntax that it comes from. */
export class FileEnums {
  /** In source order. */
  readonly models: readonly EnumModel[];
  readonly evaluator: NativeEvaluator;
  /** Undefined in a file that does not name the library. */
  readonly library: LibraryEnums | undefined;
  readonly natives: ReadonlyMap<EnumModel, NativeEnum>;
  readonly made: ReadonlyMap<EnumModel, LibraryEnum>;
  private readonly byBinding: ReadonlyMap<Binding | undefined, NativeEnum>;

  constructor(readonly file: ParsedFile) {
    this.evaluator = new NativeEvaluator(file);
    const natives = isJavaScript(file.source.path) ? [] : findNativeEnums(file, this.evaluator);
    this.library = mayHoldRuntimeEnum(file.source)
      ? new LibraryEnums(new Expressions(file, this.evaluator))
      : undefined;
    this.natives = new Map(natives.map((each) => [each.model, each]));
    this.byBinding = new Map(natives.map((each) => [each.binding, each]));
    this.made = new Map(this.library?.all.map((each) => [each.model, each]));
    this.models = [...this.natives.keys(), ...this.made.keys()].sort(
      (left, right) => left.span.start - right.span.start,
    );
  }

  nativeOf(declaration: TS.EnumDeclaration): EnumModel | undefined {
    return this.byBinding.get(this.file.scopes.bindingOf(declaration))?.model;
  }

  /** The enum that an expression stands for. */
  enumOf(node: TS.Expression): EnumModel | undefined {
    return this.byBinding.get(this.file.scopes.resolve(node))?.model ?? this.library?.enumOf(node)?.model;
  }
}
