// Builds of Node that Debian does not have, from conda-forge.
import { succeed } from "./run";

/** Installs a package, such as `nodejs=22`, into a new folder. The platform is this machine's unless one is named. */
export function installFromCondaForge(folder, specification, platform) {
  const source = ["--no-rc", "--override-channels", "--channel", "conda-forge"];
  const target = ["--prefix", folder, ...(platform ? ["--platform", platform] : [])];
  succeed("micromamba", ["create", "--yes", ...source, ...target, specification]);
}
