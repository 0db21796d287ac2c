// Only parses a CSV file and writes it again, with the library that kmatch uses. Usage: rewrite.js IN OUT.
import { readFileSync, writeFileSync } from "node:fs";
import Papa from "papaparse";

const { data } = Papa.parse(readFileSync(process.argv[2], "utf8"), { delimiter: ",", newline: "\n" });
writeFileSync(process.argv[3], Papa.unparse(data, { newline: "\n" }));
