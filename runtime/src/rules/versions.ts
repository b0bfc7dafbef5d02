/** A minor version of Python 3: 12 stands for the newest known patch of 3.12. */
export type PythonVersion = 9 | 10 | 11 | 12 | 13 | 14;

export const PYTHON_VERSIONS: readonly PythonVersion[] = [9, 10, 11, 12, 13, 14];
export const NEWEST_VERSION: PythonVersion = 14;
