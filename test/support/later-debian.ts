// The Coq of a later Debian, unpacked into a folder that it then runs in as its root. The system is left as it is.
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { succeed } from "./run";

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";

/** What coqc needs in order to run. Its declared dependencies would add a C compiler and all of OCaml. */
const PACKAGES = [
  ...["coq", "libcoq-stdlib", "libcoq-core-ocaml", "libc6", "libgmp10", "libzstd1"],
  ...["ocaml-base", "ocaml-findlib", "libfindlib-ocaml", "libstdlib-ocaml", "libzarith-ocaml"],
];

/** The mirror from which this machine has its own Debian. */
function mirror() {
  const sites = succeed("apt-get", ["indextargets", "--no-release-info", "--format", "$(REPO_URI)"]).split("\n");
  return sites.find((site) => /\/debian\/$/.test(site));
}

/** `folder` is empty. Returns the root, which has a folder `tmp` for the files to compile. */
export function unpackCoq(folder, suite, furtherPackages = []) {
  const [root, lists, downloads] = ["root", "lists", "downloads"].map((name) => join(folder, name));
  for (const path of [join(root, "tmp"), join(lists, "partial"), downloads]) mkdirSync(path, { recursive: true });
  const sources = join(folder, "sources.list");
  writeFileSync(sources, `deb [signed-by=${KEYRING}] ${mirror()} ${suite} main\n`);

  const settings = {
    "Dir::Etc::SourceList": sources,
    "Dir::Etc::SourceParts": "/dev/null",
    "Dir::State::Lists": lists,
    "Dir::State::Status": "/dev/null",
    "Dir::Cache": folder,
    "APT::Sandbox::User": "root",
    "Acquire::Retries": 3,
  };
  const options = Object.entries(settings).flatMap(([name, value]) => ["-o", `${name}=${value}`]);
  succeed("apt-get", [...options, "update", "--error-on=any"]);
  succeed("apt-get", [...options, "download", ...PACKAGES, ...furtherPackages], { cwd: downloads });

  for (const name of readdirSync(downloads)) succeed("dpkg-deb", ["--extract", join(downloads, name), root]);
  for (const name of ["bin", "lib", "lib64"]) symlinkSync(`usr/${name}`, join(root, name));
  return root;
}
