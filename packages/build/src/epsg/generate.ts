// `npm run epsg` writes the sources that come from the EPSG dataset.
import { writeFileSync } from "node:fs";
import { axesModule } from "./axes.js";
import { shiftsModule } from "./shifts.js";
import { systemsModule } from "./systems.js";

const packages = new URL("../../../", import.meta.url);

writeFileSync(new URL("io/src/common/epsg-axes.generated.ts", packages), axesModule());
writeFileSync(new URL("geodesy/src/projection/register/systems.generated.ts", packages), systemsModule());
writeFileSync(new URL("geodesy/src/projection/datum/shifts.generated.ts", packages), shiftsModule());
