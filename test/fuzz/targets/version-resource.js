import { setVersion } from "../../../src/version/set-version.js";
import { forkOf, mpst, vers } from "../../version/fixtures.js";

const RESOURCES = [mpst("Version x 1.23B2"), vers(1, "1.2.3b4", "Widget 1.2.3b4 ©")];

export const target = {
  seeds: () => RESOURCES.map(({ data }) => data),
  run(data) {
    // The length of an 'MPST' string is its first byte; a 'vers' resource starts with a small version number.
    const resource = { ...RESOURCES[data[0] > 9 ? 0 : 1], data };
    const change = { revision: "increment", stage: "increment" };
    setVersion(forkOf(resource), { file: "Tool", kind: resource.type, id: resource.id, sync: true, change });
  },
};
