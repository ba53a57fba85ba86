// Coordinates as people type them into tables.
import { describe, expect, it } from "vitest";
import { readTable } from "#support/tables";

async function expectPlace(text, x, y, options = {}) {
  const [{ geometry, properties }] = (await readTable(text, options)).features;
  expect([geometry.x, geometry.y, geometry.srid]).toEqual([expect.closeTo(x, 9), expect.closeTo(y, 9), 4326]);
  return properties;
}

describe("12°15′36″S, 77°30′W", () => {
  it.each([
    "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec\n-12,15,36,-77,30,0",
    "LatDeg,LatMin,LonDeg,LonMin\n-12,15.6,-77,30",
    "latd,latm,lats,latNS,longd,longm,longs,longEW\n12,15,36,S,77,30,,W",
    "lat_d,lat_m,lat_s,lat_h,lon_d,lon_m,lon_s,lon_h\n12,15,36,S,77,30,0,W",
    "lat_d,lat_m,lat_s,lon_d,lon_m,lon_s\n-12,15,36,-77,30,0",
    "Lat (deg),Lat (min),Lon (deg),Lon (min)\n-12,15.6,-77,30",
    "Lat (°S);Lat (');Lon (°W);Lon (')\n12;15,6;77;30",
    "Deg Lat,Min Lat,Deg Lon,Min Lon\n-12,15.6,-77,30",
    "Latitude,Min,Sec,N/S,Longitude,Min,Sec,E/W\n12,15,36,S,77,30,0,W",
    "Latitude,M,S,Longitude,M,S\n-12,15,36,-77,30,0",
    "Latitude,,,,Longitude,,,\n12,15,36,S,77,30,0,W",
    "Latitude Degrees,Latitude Minutes,Longitude Degrees,Longitude Minutes\n12°S,15.6',77°W,30'",
    "Breite Grad;Breite Minuten;Länge Grad;Länge Minuten\n-12;15,6;-77;30",
    "Latitude (S),Longitude (W)\n12.26,77.5",
    "Latitude [°N],Longitude [degrees west]\n-12.26,77.5",
    "lat_S,lon_W\n12.26,77.5",
    "lat,LonW\n-12.26,77.5",
    "Deg South,Deg West\n12.26,77.5",
    "South Latitude,West Longitude\n12.26,77.5",
    "Lat (+N/-S),Lon (+E/-W)\n-12.26,-77.5",
    "Lat (negative south),Lon (-W)\n-12.26,-77.5",
    "Lat (N/S),Lon (positive west)\n-12.26,77.5",
    "Lat (WGS84),Lon (WGS84)\n-12.26,-77.5",
    "Latitud (S),Longitud (O)\n12.26,77.5",
    "南纬,西经\n12.26,77.5",
    "Широта (ю.ш.),Долгота (з.д.)\n12.26,77.5",
    "lat,lon,NS,EW\n12.26,77.5,s,w",
    "lat,N/S,lon,E/W\n-12.26,S,-77.5,W",
    "lat,dir,lon,dir\n12.26,South,77.5,West",
    "a,lat,b,lon\nS,12.26,W,77.5",
    "GPSLatitude,GPSLongitude,GPSLatitudeRef,GPSLongitudeRef\n12.26,77.5,S,W",
    "lat,lon,a,b\n12.26,77.5,S,W",
    "lat,dir,lon\n12.26,S,-77.5",
    "N or S,E or W,lat,lon\nS,W,12.26,77.5",
    "Latitude;N/S;Longitude;E/O\n12,26;S;77,5;O",
    "lat,lon_deg,lon_min (W)\n-12.26,77,30",
    "X (latitude),Y (longitude)\n-12.26,-77.5",
    "X (°W),Y (°S)\n77.5,12.26",
    "lat (w/ shift),lon (-180..180 E)\n-12.26,-77.5",
    "lat,lon,quadrant\n12.26,77.5,SW",
    "lat,lon\n12°15'36\"S,77°30'00\"W",
    "lat,lon\nS 12° 15′ 36″,W 077° 30′",
    "lat,lon\n12º15’36’’ S,77˚30´ W",
    "lat,lon\nS12 15.600,W077 30.000",
    "lat,lon\n12°15'.6S,77.5W",
    "lat,lon\n-12:15:36,−77:30",
    "lat,lon\n12-15-36S,77-30W",
    "lat,lon\n12d15m36sS,77d30m0s W",
    "lat,lon\n-12d15m36s,77d30mW",
    "lat,lon\n12 deg 15' 36.00\" S,77 degrees 30 minutes West",
    "lat;lon\n12°15,6'S;77,5° W",
    "纬度,经度\n南纬12度15分36秒,西经77度30分",
    "x,y\n77°30'W,12°15.6'S",
    "Lat (d m s),Lon (d m s)\n-12 15 36,-77 30 0",
    "Lat (DDMM.mm),N/S,Lon (DDDMM.mm),E/W\n1215.6,S,07730.0,W",
    "lat_ddmmss,lon_dddmmss\n121536S,0773000W",
    "Lat (DD.MMSS),Lon (DD.MMSS)\n-12.1536,-77.30",
    "latitudeE7,longitudeE7\n-122600000,-775000000",
    `lat (rad),lon (rad)\n${(-12.26 * Math.PI) / 180},${(-77.5 * Math.PI) / 180}`,
    "Breitengrad;Längengrad\n-12,26;-77,5",
    "Latitudine;Longitudine\n-12,26;-77,5",
    "Szerokość geograficzna;Długość geograficzna\n-12,26;-77,5",
    "shape_pt_lat,shape_pt_lon\n-12.26,-77.5",
    '"(lat, lon)"\n"(-12.26, -77.5)"',
    "(lat, lon)\n(-12.26, -77.5)",
    '"Position (lon, lat)"\n"[-77.5,-12.26]"',
    "LatLng;\n-12,26 -77,5;",
    "lat/long\n-12.26/-77.5",
    "Coordinates\n77°30'W 12°15'36\"S",
    "GPS\nS 12 15.6 W 77 30",
    "lon lat\n-77.5 -12.26",
    "  lat    lon   z\n -12.26  -77.5  4",
    "Stations (lat, lon)\nlat,lon\n-12.26,-77.5",
  ])("%j", async (text) => {
    expect(await expectPlace(text, -77.5, -12.26)).toEqual({});
  });

  it.each([
    ["lat,Lon (W)\n-12.26,-77.5", { angles: "signed" }],
    ["Lat (S),Lon (W)\n12.26,77.5", { angles: "hemisphere" }],
    ["lat,lon\n-1215.6,07730W", { angles: "ddmm" }],
    ["lat,lon\n-121536,-773000", { angles: "ddmmss" }],
    ['location\n"-12.26, -77.5"', { pairOrder: "lat-lon" }],
    ['a,b\n"1, 2","-77.5, -12.26"', { geometry: "b", pairOrder: "lon-lat" }],
    ["a_lat,a_lat_min,a_lon,b_lat,b_lat_min,b_lon_W\n1,2,3,-12,15.6,77.5", { x: "b_lon_W", y: "b_lat" }],
    ["west_lon,east_lon,south_lat,north_lat\n-77.5,1,-12.26,1", { x: "west_lon", y: "south_lat" }],
  ])("%j with %j", (text, options) => expectPlace(text, -77.5, -12.26, options));
});

it("gets the sign right in the corner cases", async () => {
  await expectPlace("lat_deg,lat_min,lon\n-0,30,-0°15'", -0.25, -0.5);
  await expectPlace("lat,Lon (W)\n1,-2", 2, 1, { angles: "hemisphere" });
  await expectPlace("lat,lon,prefix,suffix\n47,-122,S,W", -122, 47);
  await expectPlace("Breite,Länge\n50 N,7 O", 7, 50);
});

it.each([
  ["lat,lon,lat_min,lat_max\n50,7,49,51", { lat_min: "49", lat_max: "51" }],
  ["lat,lon,lat_min\n50.0,7,\n50.5,7,49", { lat_min: "" }],
  ["lat,lon,min_lat,min_lon\n50,7,49,6", { min_lat: "49", min_lon: "6" }],
  ["lat,lon (w/ shift),from,to\n50,7,S,W\n50,7,W,S", { from: "S", to: "W" }],
  ["lat,lon,minutes\n50,7,12", { minutes: "12" }],
  ["lat,lon,direction\n50,7,W", { direction: "W" }],
  ["lat,lon,hemisphere\n50,7,North", { hemisphere: "North" }],
  ["s_lat,s_lon\n50,7", {}],
  [
    "lat,lon,Länge,Breite,lat_error,long_name\n50,7,1,2,3,4",
    { Länge: "1", Breite: "2", lat_error: "3", long_name: "4" },
  ],
  ["id,lat,lon\n01f3a9c27be04d5566778899,50,7", { id: "01f3a9c27be04d5566778899" }],
  ["id,lat,lon\n000000000100000000000042,50,7", { id: "000000000100000000000042" }],
  ["lat,lon,M,F\n50,7,120,130", { M: "120", F: "130" }],
  ["lat,lon,M,Z\n50,7,yes,b", { M: "yes", Z: "b" }],
])("does not mistake the other columns of %j", async (text, properties) => {
  expect(await expectPlace(text, 7, 50)).toEqual(properties);
});

it.each([
  ["lat,Lon (W)\n1,-2", /line 2: "-2" in column "Lon \(W\)" is negative under a header that says west.*options.angles/],
  ["lat,N/S,lon,E/W\n-1,N,2,E", /negative, but its hemisphere is N/],
  ["lat,N/S,lon,E/W\n1,S,2,E\n1,,2,E", /line 3: expected N or S in column "N\/S", found ""/],
  ["lat,N/S,lon\n1N,S,2", /expected N in column "N\/S"/],
  ["lat_deg,lat_min,lon\n1,60,2", /60 minutes, which must be under 60: give options.angles signed/],
  ["lat_deg,lat_min,lon\n1,-6,2", /the sign belongs on the degrees/],
  ["lat_deg,lat_min,lon\n1.5,30,2", /a fraction before its last part/],
  ["lat,lon\n1°2'75\",2", /75 seconds/],
  ['lat,lon\n1°2",2', /expected a number/],
  ["lat,lon\n52-53,2", /expected a number/],
  ["lat,lon\n4807.038,1131.0", /4807.038 is not a latitude.*options.angles ddmm/],
  ["lat,lon\n0012.5N,00030.1E", /may not be decimal degrees.*options.angles ddmm/],
  ["lat_dms,lon_dms\n12.1536,77.3", /may not be decimal degrees/],
  ["lat,lon\n151.2,-33.9", /151.2 is not a latitude: if longitude and latitude are swapped, give options.x/],
  ["lat,lon\n13°E,52°N", /is a latitude: if the columns are swapped/],
  ["lat,lon\n50 N,7 O", /east in some languages and west in others/],
  ["lat1,lon1,lat2,lon2\n1,2,3,4", /"lon1", "lon2" could be X: choose with options.x and options.y/],
  ["lat,lon\nN,W\n1,2\n3,4", /line 2: expected a number in column "lon", found "W"/],
  ["lat,lon,n\n1,2,3\nTotal,,3", /line 3: .*"Total" suggests a summary/],
  ["lat_error,lon_error\n1,2", /expected a header/],
  ['id,coordinates\n1,"1.5, 2.5"', /does not say which coordinate comes first: give options.pairOrder/],
  ['"lat,lon"\n"1,2"\n"1,5,2"', /line 3: expected two coordinates/],
  ["x  y  a  b\n1  2  3  4\n1  2     4", /line 3: expected 4 cells, found 3/],
])("refuses %j", (text, message) => expect(readTable(text)).rejects.toThrow(message));

it.each([
  ["lon,lat\n500000,4000000", "POINT (500000 4000000)", { srid: 32631 }],
  ["Rechtswert;Hochwert\n3500000,5;5400000", "POINT (3500000.5 5400000)"],
  ['"(y, x)"\n"(4000000, 500000)"', "POINT (500000 4000000)"],
  ["x,y,z\n1,2,NaN", "POINT Z (1 2 NaN)"],
  ["x,y,z,m\n1,2,#N/A,4", "POINT ZM (1 2 NaN 4)"],
  ["x,y,a\nNaN,nan,b", null],
  ["g,lon,lat\n0101000000000000000000F03F0000000000000040,5,6", "POINT (1 2)"],
  ["g,id\nPOINT (1 2),00aabbccddeeff0011223344", "POINT (1 2)"],
])("reads %j as %s", async (text, shape, options) => {
  expect((await readTable(text, options)).shapes).toEqual([shape]);
});

describe("a row that sums up the others", () => {
  const table = "name,lat,lon\nA,50.25,7.1\nB,51.5,7.2\nC,52,7.4\n";

  it.each([
    "Total,153.75,21.7",
    "Average,51.25,7.23",
    "Sum:,153.75,21.7\nMean,51.25,7.233333",
    "North Total,153.75,21.7\nGrand Total,153.75,21.7",
  ])("%j is left out, with a note", async (footer) => {
    const { shapes, notes } = await readTable(table + footer);
    expect(shapes).toEqual(["POINT (7.1 50.25)", "POINT (7.2 51.5)", "POINT (7.4 52)"]);
    expect(notes).toEqual(footer.split("\n").map(() => expect.stringMatching(/only sums up the rows above/)));
  });

  it("is told from a fuel station by its figures", async () => {
    const inside = await readTable(`${table}Total,50.9,7.3\nD,50,7`);
    expect([inside.shapes[3], inside.notes]).toEqual(["POINT (7.3 50.9)", []]);
    const last = await readTable(`${table}Total,50.9,7.3\nSource: a survey,,`);
    expect([last.shapes[3], last.notes]).toEqual(["POINT (7.3 50.9)", [expect.stringMatching(/line 5 .* is kept/)]]);
  });
});

describe("what only looks like something else", () => {
  it.each([
    "lon,lat,what\n7.25,50.5,pH\n7.25,50.5,Nitrate\n7.25,50.5,Mean depth",
    "x,y,what\n0,0,pH\n0,0,Nitrate\n0,0,Total N",
  ])("keeps every reading at one site: %j", async (text) => {
    const { features, notes } = await readTable(text);
    expect([features.length, notes]).toEqual([3, []]);
  });

  it.each(['id,"Lat (S), Long (W)"\n1,"12.26, 77.5"', 'id,"lon (west) / lat"\n1,"77.5, -12.26"'])(
    "takes hemispheres from the name of a pair: %j",
    (text) => expectPlace(text, -77.5, -12.26),
  );

  it.each(["lat_deg,lat_sec,lon_deg\n12,30,77", "lat,lon,lat_sign\n12,77,-", "lat,lon,lon_sign\n12,77,-1"])(
    "stops at a part that it cannot add: %j",
    async (text) => {
      await expect(readTable(text)).rejects.toThrow(/seems to be part of .*options.angles signed/);
      await expectPlace(text, 77, 12, { angles: "signed" });
    },
  );

  it("reads projected coordinates under lon and lat as they stand, and says so", async () => {
    const text = "lon,lat\n500000,4649776\n0,0\n500010,4649780";
    const { shapes, features, notes } = await readTable(text);
    expect([shapes[0], features[0].geometry.srid]).toEqual(["POINT (500000 4649776)", 0]);
    expect(notes).toEqual([expect.stringMatching(/do not hold degrees.*options.srid/)]);
    expect((await readTable(text, { srid: 32633 })).notes).toEqual([]);
    await expect(readTable("lon,lat\n132400,523015")).rejects.toThrow(/not a latitude/);
  });
});
