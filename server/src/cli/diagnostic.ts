import type { Finding, Severity } from "../model/finding.js";
import type { Place } from "../model/source.js";
import type { Location } from "./location.js";

/** A finding as plain data with lines and columns. It keeps no analysis alive. */
export interface Diagnostic extends Location {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly related: readonly (Location & { readonly message: string })[];
  readonly fixes: readonly { readonly title: string; readonly safe: boolean }[];
}

/** Something that could not be checked, read or written. */
export interface Trouble {
  readonly file: string;
  readonly position?: Location["start"] | undefined;
  readonly message: string;
}

export function toDiagnostic(
  { rule, severity, message, related, fixes }: Finding,
  location: Location,
  locatePlace: (place: Place) => Location | undefined,
): Diagnostic {
  return {
    ...location,
    rule,
    severity,
    message,
    related: related.flatMap((place) => {
      const found = locatePlace(place);
      return found ? { ...found, message: place.message } : [];
    }),
    fixes: fixes.map(({ title, safe }) => ({ title, safe })),
  };
}
