// Mends `npm install --global git+URL`.
//
// npm prepares a git package by running `npm install` in a temporary clone, and passes --global on to it. That inner npm
// replaces the folder of the installation by a link to the clone, while the outer one is unpacking the dependencies
// there. So they land in the clone or nowhere, and the link dangles as soon as the clone is deleted.
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { install } from "./dependencies.js";

/** Puts a folder back in the place of such a link, and returns its path. Undefined in any other installation. */
export function undoGlobalLink() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(process.cwd()).startsWith("git-clone")) return undefined;
  const folder = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "kmatch");
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(".")) return undefined;
  rmSync(folder);
  mkdirSync(folder);
  return folder;
}

/** The outer npm takes the dependencies to be in place, and goes on to unpack kmatch's own files. */
export function restoreDependencies(folder) {
  for (const file of ["package.json", "package-lock.json"]) cpSync(file, join(folder, file));
  install({ tools: false, folder });
}
