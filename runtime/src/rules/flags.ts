/** What a flag does with bits that no member has. */
export type Boundary = "STRICT" | "CONFORM" | "EJECT" | "KEEP";
