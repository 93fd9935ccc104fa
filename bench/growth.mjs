// Ten times the beans, and ten times the containers: nothing may grow faster than the work.
import path from "node:path";
import { startComponents, writeComponentsProject } from "./components-project.mjs";
import { expectWired, writeProject } from "./project.mjs";
import { describeTime, interleave, median, printTable, target } from "./statistics.mjs";
import { timeNode, TSPC } from "./tools.mjs";

const SIZES = [
  { files: 200, containers: 1 },
  { files: 2000, containers: 1 },
  { files: 200, containers: 20 },
  { files: 200, containers: 200 },
  { components: 2000, containers: 1 },
  { components: 20000, containers: 1 },
];
const MEASURES = { build: "build time", memory: "build memory", start: "start-up" };

export async function benchGrowth({ directory, rounds = 3 }) {
  const folderOf = (size) => path.join(directory, `growth-${SIZES.indexOf(size)}`);
  for (const size of SIZES) (size.components ? writeComponentsProject : writeProject)(folderOf(size), size);
  const samples = await interleave(SIZES, rounds, (size) => {
    const { nanoseconds, megabytes } = timeNode([TSPC], folderOf(size));
    return {
      build: nanoseconds,
      memory: megabytes,
      start: (size.components ? startComponents : expectWired)(folderOf(size)),
    };
  });

  const all = (size, measure) => samples.get(size).map((sample) => sample[measure]);
  printTable(
    SIZES.map((size) => ({
      Beans: `${(size.components ?? size.files * 10).toLocaleString("en")} ${size.components ? "components" : "methods"}`,
      Containers: size.containers,
      "`tspc` build": describeTime(all(size, "build")),
      "Its peak memory": `${Math.round(median(all(size, "memory")))} MB`,
      "Starting them all": describeTime(all(size, "start")),
    })),
  );
  const growth = (title, small, large) =>
    Object.entries(MEASURES).map(([measure, name]) =>
      target(`${title}: ${name}`, "at most 10×", median(all(large, measure)) / median(all(small, measure)), 10),
    );
  return [
    ...growth("From 2,000 beans to 20,000", SIZES[0], SIZES[1]),
    ...growth("From 20 containers to 200", SIZES[2], SIZES[3]),
    ...growth("From 2,000 components to 20,000", SIZES[4], SIZES[5]),
  ];
}
