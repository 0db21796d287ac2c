// Where this package's own files are.

/** A file of the package. Built files are found by way of the root, so that code run from src/ finds them too. */
export const packageFile = (path: string): URL => new URL(`../../${path}`, import.meta.url);
