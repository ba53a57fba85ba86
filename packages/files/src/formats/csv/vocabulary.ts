// The words that people put in the names of columns of coordinates, in lower case and without accents.

export type Part = "degrees" | "minutes" | "seconds" | "hemisphere";

/** These three match a whole name, and their first group matches only for X. The rest match one word. */
export const USUAL_ANGLE =
  /^(?:[a-z]+_)?(?:decimal)?(?:(lon|lng|long|longitude)|lat|latitude)(?:_?(?:deg|degrees|dd|wgs84))?$/;
export const USUAL_PLANAR = /^(?:(?:point|coord)_)?(?:(x|easting)|y|northing)(?:_?coord(?:inate)?)?$/;
export const OTHER_PLANAR =
  /^(?:(?:utm|coordenada|coordonn[eé]e)_)?(?:(x|easting|rechtswert|ostwert)|y|northing|hochwert|nordwert)(?:_(?:utm|m|ft|koordinate))?$/;

export const GERMANIC_LONGITUDE = /^(?:lae?nge(?:ngrad)?|lengtegraad|lengdegrad|længdegrad)$/;
export const ROMANCE_LONGITUDE = /^longitud(?:ine)?$/;
export const OTHER_LONGITUDE =
  /^(?:lon|lng|long|longt?itude|długosc|dlugosc|boylam|pituusaste|долгота|довгота|[经經経]度|[东東西][经經経]|경도)$/;
export const LATITUDE =
  /^(?:lat|latt?itude|latitud(?:ine)?|breite(?:ngrad)?|breedtegraad|breddegrad|szerokosc|enlem|leveysaste|широта|[纬緯]度|[北南][纬緯]|위도)$/;
export const RUN_TOGETHER =
  /^(gps|dec|decimal|lat|lon|lng|long)?(latitude|longitude|lat|long|lon|lng)(deg|min|sec|[dms]|dd|dms|ns|ew|dir|hem|ref|\d+)?$/;

/** In the order in which they decide, where a name has several. */
export const PARTS: readonly (readonly [Part, RegExp])[] = [
  ["hemisphere", /^(?:hem|hemi|hemisphere|hemisferio|dir|direction|ref|indicator|ns|ew)$/],
  ["degrees", /^(?:d|degs?|degrees?|degres?|grad|grados?|graus?|gradi|град|градусы|度)$/],
  ["minutes", /^(?:m|mm|mn|(?:dec)?mins?|minut(?:es?|en|os?|i)|мин|минуты|分)$/],
  ["seconds", /^(?:s|ss|secs?|sek|seg|second(?:e?s|i)?|sekunden?|segundos?|сек|секунды|秒)$/],
];
export const UNITS: readonly (readonly [number, RegExp])[] = [
  [Math.PI / 180, /^(?:rad|radians?)$/],
  [1e6, /^(?:e6|microdegrees?)$/],
  [1e7, /^e7$/],
  [2 ** 31 / 180, /^semicircles?$/],
];
/** Words that only say how a coordinate is written. */
export const NOTATION =
  /^(?:in|x|y|dd|dec|decimale?s?|dezimal|dms|d?dm|dmm|d+mm(?:ss)?|mmss|m{3,}|s{3,}|wgs(?:84)?|84|nad\d*|geogra\w+|pos|positive|neg|negative)$/;
/** Words that may follow "lat" in the name of a position. Others, as in "lat_error", make it something else. */
export const POSITION = /^(?:\d+|start|end|from|to|origin|destination|gps|cent(?:er|re|roid))$/;
