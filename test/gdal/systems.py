"""GDAL's answers about coordinate systems, as JSON. The argument names the question, and standard input has its list."""
import functools
import json
import math
import sys

from osgeo import gdal, osr

gdal.PushErrorHandler("CPLQuietErrorHandler")
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")

NOTATIONS = ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2015", "WKT2_2019"]
# Fractions of the way east and north across a system's area.
PLACES = [(0.5, 0.5), (0.25, 0.3), (0.7, 0.8)]


def system(definition):
    result = osr.SpatialReference()
    result.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return result if result.SetFromUserInput(definition) == 0 else None


def transformation(source, target, allow_ballpark=True):
    options = osr.CoordinateTransformationOptions()
    options.SetBallparkAllowed(allow_ballpark)
    return osr.CreateCoordinateTransformation(source, target, options)


def moved(way, place):
    xy = way.TransformPoint(*place)[:2] if way and place else [math.inf]
    return xy if math.isfinite(sum(xy)) else None


@functools.cache
def from_wgs84(base):
    return transformation(system("EPSG:4326"), system(f"EPSG:{base}"), allow_ballpark=False)


def places_in(area):
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    return [((area.west_lon_degree + u * width + 180) % 360 - 180, area.south_lat_degree + v * height) for u, v in PLACES]


def describe(info):
    """Finding a datum shift is slow, so it is done once for all the projections of one geographic system."""
    crs = system(f"EPSG:{info.code}")
    base = int(crs.GetAuthorityCode("GEOGCS") or info.code)
    geographic = system(f"EPSG:{base}")
    project = transformation(geographic, crs) if crs.IsProjected() else None
    meridian, degrees = float(geographic.GetAttrValue("PRIMEM", 1) or 0), math.degrees(geographic.GetAngularUnits())
    points = []
    for place in places_in(info) if info.bbox_valid else []:
        shifted = moved(from_wgs84(base), place)
        on_datum = ((place[0] - meridian) / degrees, place[1] / degrees)
        xy = moved(project, shifted) if crs.IsProjected() else shifted
        points.append({"place": place, "xy": xy, "onDatum": on_datum, "projected": moved(project, on_datum)})
    definitions = {name: crs.ExportToWkt([f"FORMAT={name}"]) for name in NOTATIONS} | {"PROJJSON": crs.ExportToPROJJSON(["MULTILINE=NO"])}
    unit = crs.GetLinearUnits() if crs.IsProjected() else degrees
    facts = {"name": info.name, "isGeographic": not crs.IsProjected(), "unit": unit, "isDeprecated": info.deprecated}
    return {"code": int(info.code), "base": base, **facts, "points": points, "definitions": definitions}


def register(_):
    kinds = [osr.OSR_CRS_TYPE_GEOGRAPHIC_2D, osr.OSR_CRS_TYPE_GEOGRAPHIC_3D, osr.OSR_CRS_TYPE_PROJECTED, osr.OSR_CRS_TYPE_COMPOUND]
    infos = {info.code: info for info in osr.GetCRSInfoListFromDatabase("EPSG") if info.type in kinds}
    return [describe(info) for info in infos.values()]


def transform(cases):
    """For each source, target and list of places."""
    ways = [(transformation(system(source), system(target)), places) for source, target, places in cases]
    return [[moved(way, place) for place in places] for way, places in ways]


def same(cases):
    """For each code and definition, whether the definition means that system."""
    options = ["IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", "CRITERION=EQUIVALENT"]
    pairs = [(system(f"EPSG:{code}"), system(definition)) for code, definition in cases]
    return [bool(stated and stated.IsSame(registered, options)) for registered, stated in pairs]


def identify(definitions):
    """The codes that match each .prj file well enough for GDAL's shapefile reader."""
    matches = [system(definition).FindMatches() for definition in definitions]
    return [[int(crs.GetAuthorityCode(None)) for crs, confidence in found if confidence >= 90 and crs.GetAuthorityName(None) == "EPSG"] for found in matches]


json.dump({"register": register, "transform": transform, "same": same, "identify": identify}[sys.argv[1]](json.load(sys.stdin)), sys.stdout)
