import { NONE, UNKNOWABLE, type Arguments, type PyValue } from "../../data/value.js";
import { Auto, AUTO } from "../../enums/markers.js";
import { hintsOf } from "../unknown.js";
import { dataTypeNamed } from "./builtin-classes.js";
import { argument, Intrinsic } from "./callable.js";
import { bodyOf, PyClass } from "./class.js";
import { Instance } from "./instance.js";

export function typeOf(value: PyValue): PyClass {
  if (value instanceof Auto) return AUTO;
  const type =
    value instanceof Instance
      ? value.type
      : value instanceof PyClass
        ? (value.metaclass ?? TYPE)
        : dataTypeNamed(value.kind);
  if (!type) throw UNKNOWABLE;
  return type;
}

class TypeClass extends PyClass {
  override call(args: Arguments): PyValue {
    if (args.positional.length !== 1) throw UNKNOWABLE;
    const value = argument(args, 0);
    return hintsOf(value).memberOf ?? typeOf(value);
  }
}

export const TYPE: PyClass = new TypeClass({
  name: "type",
  library: "builtins",
  ancestors: [],
  body: bodyOf(new Map([["__init__", new Intrinsic("type.__init__", () => NONE)]])),
});
