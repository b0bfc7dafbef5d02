import type { EnumModel, Member, Value } from "./enum-model.js";

/** What an expression is known to stand for. */
export type Subject =
  | { readonly kind: "enum"; readonly model: EnumModel }
  /** The canonical member, also when an alias led to it. */
  | { readonly kind: "member"; readonly model: EnumModel; readonly member: Member }
  /** A combination of flags that no member names. */
  | {
      readonly kind: "flags";
      readonly model: EnumModel;
      readonly bits: bigint;
      readonly name: string | undefined;
    }
  /** Some member, as `self` or an annotated parameter is. Nothing makes an annotation true. */
  | { readonly kind: "instance"; readonly model: EnumModel; readonly byAnnotation?: boolean | undefined }
  | { readonly kind: "value"; readonly value: Value };
