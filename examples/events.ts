// This file compiles under `strict`, and has two mistakes.

export enum Phase {
  Queued = 1,
  Running,
  Paused,
  Done = 3,
}

export enum Listen {
  Click = 1 << 0,
  Key = 1 << 1,
  Scroll = 1 << 2,
  Resize = 1 << 31,
}
