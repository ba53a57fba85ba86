import { describe, expect, it } from "vitest";
import { workspace } from "#support/command";

const { planimeter, file } = workspace();
const ROADS = file("roads.csv", 'route,WKT\n007,"LINESTRING M (0 0 0, 80 0 8)"\n7,"LINESTRING M (80 10 8, 0 10 0)"\n');
const run = (line, input) => planimeter(line.split(" "), input);
const lines = ({ out }) => out.trimEnd().split("\n");
const collection = (...rows) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: rows.map(([properties, geometry = null]) => ({ type: "Feature", properties, geometry })),
  });

describe("events", () => {
  const events = (flags, table) => run(`events ${ROADS} - --route-id route ${flags}`, table);

  it("keeps every row and column, and counts each status", () => {
    const result = events("--at mp", "Route,MP,status\n007,2,open\n7,2,shut\n8,2,a\n7,9,b\n7,,c\n7,N/A,d\n7,two,e\n");
    expect(lines(result)).toEqual([
      "WKT,Route,MP,input_status,status",
      "POINT M (20 0 2),007,2,open,ok",
      "POINT M (20 10 2),7,2,shut,ok",
      ",8,2,a,no-route",
      ",7,9,b,no-measure",
      ",7,,c,no-measure",
      ",7,N/A,d,no-measure",
      ",7,two,e,bad-value",
    ]);
    expect(result.err).toMatch(/row 7 \(bad-value\): expected a number in column "mp", found "two"/);
    expect(result.err).toMatch(/7 rows: 2 ok, 1 no-route, 3 no-measure, 1 bad-value\n$/);
    expect(result.err).not.toMatch(/no geometry/);
  });

  it("takes line events with decimal commas, sides and a tolerance", () => {
    const flags =
      "--route-column road --from a --until b --offset-column off --side-column side --tolerance 0.25 --delimiter ;";
    expect(lines(events(flags, "road;a;b;off;side\n007;7,5;8,125;1,5;R\n007;7;9;;\n")).slice(1)).toEqual([
      '"LINESTRING M (75 -1.5 7.5, 80 -1.5 8)",007,"7,5","8,125","1,5",R,ok',
      '"LINESTRING M (70 0 7, 80 0 8)",007,7,9,,,partial',
    ]);
  });

  it("reads events from GeoJSON, and names a property that is missing", () => {
    const { out, err } = events("--at mp", collection([{ route: 7, mp: "4" }], [{ route: 7 }]));
    expect(
      JSON.parse(out).features.map(({ geometry, properties }) => [geometry?.coordinates, properties.status]),
    ).toEqual([
      [[40, 10], "ok"],
      [undefined, "no-measure"],
    ]);
    expect(err).toMatch(/row 2 .* it has no property "mp"/);
    expect(events("--at mp --offset-column of", collection([{ route: 7, mp: 4, off: 1 }])).err).toMatch(
      /no property "of"/,
    );
  });

  it("measures routes from columns, in metres, and says what is in doubt", () => {
    const routes = file(
      "from.csv",
      "id|begin|end|shape\nA|0,5|1,5|SRID=4326;LINESTRING (0 0, 1 0)\nA|1|2|SRID=4326;LINESTRING (5 0, 6 0)\n",
    );
    const flags =
      "--route-id ID --route-from begin --route-until end --route-delimiter | --geodesic --at m --offset-column o --decimals 6 --to ewkt";
    const { out, err } = run(`events ${routes} - ${flags}`, "id,m,o\nA,0.75,1105.74\n");
    expect(out).toBe("SRID=4326;POINT (0.25 0.01)\n");
    expect(err).toMatch(/from.csv: route A has the measures from 1 to 1.5 more than once/);
  });

  it.each([
    ["--at mp --from mp", 2, /give --at for point events/],
    ["--from mp", 2, /--from and --until/],
    ["--at km", 1, /standard input: there is no column "km"/],
    ["--at mp --route-id road", 1, /roads.csv: .*there is no column "road", only "route"/],
    ["--at mp --route-from a", 2, /go together/],
  ])("refuses %s", (flags, status, message) => {
    expect(events(flags, "route,mp\n7,1\n")).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
  });
});

describe("locate", () => {
  const locate = (flags, table) => run(`locate ${ROADS} - --route-id route ${flags}`, table);

  it("keeps every row and column, with flags that are for the points alone", () => {
    const result = locate("--within 5 --x-column e --y-column n", "e,n,side\n20,-3,a\n20,50,b\n,,c\n");
    expect(lines(result)).toEqual([
      "WKT,input_side,route,measure,side,offset",
      "POINT (20 -3),a,007,2,right,3",
      "POINT (20 50),b,,,,",
      ",c,,,,",
    ]);
    expect(result.err).toMatch(/3 rows: 1 ok, 1 too-far, 1 no-point\n$/);
  });

  it("follows a heading or a known route, and can move the point", () => {
    expect(lines(locate("--heading-column h --snap", "x,y,h\n20,1,270\n20,1,\n")).slice(1)).toEqual([
      "POINT (20 10),270,7,2,right,9",
      "POINT (20 0),,007,2,left,1",
    ]);
    const known = locate("--route-column on", "x,y,on\n20,1,7\n20,1,9\n");
    expect(lines(known).slice(1)).toEqual(["POINT (20 1),7,7,2,right,9", "POINT (20 1),9,,,,"]);
    expect(known.err).toMatch(/1 ok, 1 no-route/);
  });

  it("matches each trip in order, and refuses one whose rows are apart", () => {
    const shapes = file("shapes.csv", "s,x,y,n\nA,0,0,3\nA,0,0,1\nA,16,0,2\n");
    const trips = (rows) =>
      run(
        `locate ${shapes} - --line-id s --order-by n --route-id s --route-column s --in-order trip`,
        `trip,s,x,y\n${rows}`,
      );
    expect(
      lines(trips("t,A,12,1\nt,A,4,1\nu,A,4,1\n"))
        .slice(1)
        .map((row) => row.split(",")[4]),
    ).toEqual(["12", "28", "4"]);
    expect(trips("t,A,12,1\nu,A,4,1\nt,A,4,1\n")).toMatchObject({
      status: 1,
      err: expect.stringMatching(/line 4: the rows of trip "t" are not together/),
    });
  });
});

it("project says that it chains features, and reports M", () => {
  const { out, err } = planimeter(["project", ROADS, "POINT (20 9)"]);
  expect(out).toBe("along\tside\toffset\tname\tmeasure\n140\tleft\t1\t\t2\n");
  expect(err).toMatch(/the 2 lines are chained/);
});

it("plot draws events over their routes", () => {
  const table = file("signs.csv", "route,mp,name\n7,4,Summit\n9,1,Lost\n");
  const { out, err } = run(`plot ${ROADS} --events ${table} --route-id route --event-at mp --label name`);
  expect(["Summit", "Lost", "roads.csv", "signs.csv"].map((text) => out.includes(`>${text}<`))).toEqual([
    true,
    false,
    true,
    true,
  ]);
  expect(err).toMatch(/2 rows: 1 ok, 1 no-route/);
});
