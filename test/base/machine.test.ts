import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { addressSpaceLimit, availableCores, cpuQuota, openFilesLimit } from "../../src/base/machine";

const system = (files) => (path) => files[path] ?? "";
const CGROUP = "/proc/self/cgroup";

test.each([
  ["no cgroups", {}, Infinity],
  ["no quota", { [CGROUP]: "0::/\n", "/sys/fs/cgroup/cpu.max": "max 100000\n" }, Infinity],
  ["a container", { [CGROUP]: "0::/\n", "/sys/fs/cgroup/cpu.max": "150000 100000\n" }, 1.5],
  [
    "a quota on a group further up",
    {
      [CGROUP]: "0::/jobs/7/step\n",
      "/sys/fs/cgroup/jobs/7/step/cpu.max": "800000 100000\n",
      "/sys/fs/cgroup/jobs/cpu.max": "300000 100000\n",
    },
    3,
  ],
  [
    "version 1",
    {
      [CGROUP]: "5:cpuset:/other\n4:cpu,cpuacct:/job\n",
      "/sys/fs/cgroup/cpu/cpu.cfs_quota_us": "-1\n",
      "/sys/fs/cgroup/cpu/cpu.cfs_period_us": "100000\n",
      "/sys/fs/cgroup/cpu/job/cpu.cfs_quota_us": "200000\n",
      "/sys/fs/cgroup/cpu/job/cpu.cfs_period_us": "100000\n",
      "/sys/fs/cgroup/cpu/other/cpu.cfs_quota_us": "100000\n",
      "/sys/fs/cgroup/cpu/other/cpu.cfs_period_us": "100000\n",
    },
    2,
  ],
])("the quota with %s", (_, files, cores) => expect(cpuQuota(system(files))).toBe(cores));

test("part of a core is one worker, and a quota adds no cores", () => {
  const coresUnder = (quota) => availableCores(system({ "/sys/fs/cgroup/cpu.max": `${quota} 100000` }));
  expect([coresUnder(10_000), coresUnder(10 ** 10)]).toEqual([1, availableParallelism()]);
});

test("the limit on address space is the soft one", () => {
  const limitIn = (line) => addressSpaceLimit(system({ "/proc/self/limits": `Max stack size  8  9  bytes\n${line}` }));
  expect(limitIn("Max address space   6144000000   unlimited   bytes")).toBe(6_144_000_000);
  expect(limitIn("Max address space   unlimited    unlimited   bytes")).toBe(Infinity);
});

test("the limit on open files is the soft one", () => {
  expect(openFilesLimit(system({ "/proc/self/limits": "Max open files   256   4096   files" }))).toBe(256);
  expect(openFilesLimit(system({}))).toBe(Infinity);
});
