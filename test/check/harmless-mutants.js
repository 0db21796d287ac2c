export const HARMLESS_MUTANTS = [];
