// `npm run epsg` writes the sources that come from the EPSG dataset.
import { writeFileSync } from "node:fs";
import { axesModule } from "./axes.js";

const packages = new URL("../../../", import.meta.url);

writeFileSync(new URL("io/src/common/epsg-axes.generated.ts", packages), axesModule());
