/*
 * The GEOS side of `npm run bench -- native`. It times one task, as src/native/runner.ts does in Planimeter.
 *
 *   geos TASK PARAMETER ITEMS OTHERS
 *
 * Each file holds geometries as WKB, with four bytes of length before each. The output is the least processor time of a
 * round in milliseconds, the sum of the answers, and the version of GEOS. Results are measured and freed off the clock.
 */
#include <geos_c.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* The same as in runner.ts. */
enum { FEWEST_ROUNDS = 5, MOST_ROUNDS = 25, BUDGET_MS = 2000 };
/* The defaults of GEOS. */
enum { NODE_CAPACITY = 10, QUADRANT_SEGMENTS = 8, MITRE_LIMIT = 5 };

typedef GEOSGeometry Geometry;

typedef struct {
  size_t count;
  unsigned char **bytes;
  uint32_t *sizes;
  Geometry **geometries;
} List;

/* A task gives one of these. */
typedef struct {
  double number;
  Geometry *geometry;
  char *text;
  unsigned char *bytes;
  size_t size;
} Answer;

static List items, others;
static double parameter;
static char **texts;
static GEOSSTRtree *tree;
static const GEOSPreparedGeometry *prepared;
static GEOSWKTReader *wkt_reader;
static GEOSWKTWriter *wkt_writer;
static GEOSWKBReader *wkb_reader;
static GEOSWKBWriter *wkb_writer;
static GEOSGeoJSONReader *json_reader;
static GEOSGeoJSONWriter *json_writer;

static void fail(const char *message, ...) {
  fprintf(stderr, "%s\n", message);
  exit(1);
}

static List read_list(const char *path) {
  FILE *file = fopen(path, "rb");
  uint32_t size;
  if (!file) fail("an input file is missing");
  size_t count = 0;
  for (; fread(&size, sizeof size, 1, file) == 1; count++) fseek(file, size, SEEK_CUR);
  List list = {count, calloc(count, sizeof(void *)), calloc(count, sizeof size), calloc(count, sizeof(void *))};
  rewind(file);
  for (size_t i = 0; fread(&size, sizeof size, 1, file) == 1; i++) {
    list.sizes[i] = size;
    list.bytes[i] = malloc(size);
    if (fread(list.bytes[i], 1, size, file) != size) fail("an input file is cut short");
  }
  fclose(file);
  return list;
}

/* New geometries, with nothing cached. */
static void renew(List *list) {
  for (size_t i = 0; i < list->count; i++) {
    if (list->geometries[i]) GEOSGeom_destroy(list->geometries[i]);
    list->geometries[i] = GEOSWKBReader_read(wkb_reader, list->bytes[i], list->sizes[i]);
  }
}

/* A single other geometry goes with every item. */
static Geometry *other(size_t i) { return others.geometries[i % others.count]; }

static const GEOSPreparedGeometry *prepared_other(void) {
  if (!prepared) prepared = GEOSPrepare(other(0));
  return prepared;
}

typedef struct {
  const GEOSPreparedGeometry *item;
  double count;
} Tally;

static void count_if_met(void *candidate, void *data) {
  Tally *tally = data;
  tally->count += GEOSPreparedIntersects(tally->item, candidate);
}

static double count_met(const Geometry *item) {
  if (!tree) {
    tree = GEOSSTRtree_create(NODE_CAPACITY);
    for (size_t i = 0; i < others.count; i++) GEOSSTRtree_insert(tree, other(i), other(i));
  }
  Tally tally = {GEOSPrepare(item), 0};
  GEOSSTRtree_query(tree, item, count_if_met, &tally);
  GEOSPreparedGeom_destroy(tally.item);
  return tally.count;
}

static double cells_met(char *matrix) {
  int count = 0;
  for (char *cell = matrix; *cell; cell++) count += *cell != 'F';
  GEOSFree(matrix);
  return count;
}

static double area_and_length(const Geometry *geometry) {
  double area, length;
  GEOSArea(geometry, &area);
  GEOSLength(geometry, &length);
  return area + length;
}

/* In a task, `g` is item number `i`, and `a` is its answer. */
#define TASKS(TASK) \
  TASK(readWKT, a->geometry = GEOSWKTReader_read(wkt_reader, texts[i])) \
  TASK(readWKB, a->geometry = GEOSWKBReader_read(wkb_reader, items.bytes[i], items.sizes[i])) \
  TASK(readGeoJSON, a->geometry = GEOSGeoJSONReader_readGeometry(json_reader, texts[i])) \
  TASK(writeWKT, a->text = GEOSWKTWriter_write(wkt_writer, g)) \
  TASK(writeWKB, a->bytes = GEOSWKBWriter_write(wkb_writer, g, &a->size)) \
  TASK(writeGeoJSON, a->text = GEOSGeoJSONWriter_writeGeometry(json_writer, g, -1)) \
  TASK(measure, a->number = area_and_length(g)) \
  TASK(centroid, a->geometry = GEOSGetCentroid(g)) \
  TASK(distance, GEOSDistance(g, other(i), &a->number)) \
  TASK(distanceToOne, GEOSPreparedDistance(prepared_other(), g, &a->number)) \
  TASK(intersectsOne, a->number = GEOSPreparedIntersects(prepared_other(), g)) \
  TASK(project, a->number = GEOSProject(g, other(i))) \
  TASK(join, a->number = count_met(g)) \
  TASK(relate, a->number = cells_met(GEOSRelate(g, other(i)))) \
  TASK(isValid, a->number = GEOSisValid(g)) \
  TASK(intersection, a->geometry = GEOSIntersection(g, other(i))) \
  TASK(unionAll, a->geometry = GEOSUnaryUnion(g)) \
  TASK(polygonize, a->geometry = GEOSPolygonize(&g, 1)) \
  TASK(reducePrecision, a->geometry = GEOSGeom_setPrecision(g, parameter, 0)) \
  TASK(buffer, a->geometry = GEOSBuffer(g, parameter, QUADRANT_SEGMENTS)) \
  TASK(offsetCurve, a->geometry = GEOSOffsetCurve(g, parameter, QUADRANT_SEGMENTS, GEOSBUF_JOIN_ROUND, MITRE_LIMIT)) \
  TASK(simplify, a->geometry = GEOSTopologyPreserveSimplify(g, parameter)) \
  TASK(convexHull, a->geometry = GEOSConvexHull(g))

typedef void Task(const Geometry *g, size_t i, Answer *a);
#define DEFINE(name, action) static void task_##name(const Geometry *g, size_t i, Answer *a) { action; }
TASKS(DEFINE)

static Task *task_named(const char *wanted) {
#define MATCH(name, action) if (strcmp(wanted, #name) == 0) return task_##name;
  TASKS(MATCH)
  fail("there is no such task");
  return NULL;
}

/* As `figureOf` in runner.ts. It frees the answer. */
static double figure_of(Answer answer) {
  Geometry *geometry = answer.geometry;
  if (answer.bytes) geometry = GEOSWKBReader_read(wkb_reader, answer.bytes, answer.size);
  else if (answer.text && answer.text[0] == '{') geometry = GEOSGeoJSONReader_readGeometry(json_reader, answer.text);
  else if (answer.text) geometry = GEOSWKTReader_read(wkt_reader, answer.text);
  if (!geometry) return answer.number;
  double figure;
  if (GEOSGeomTypeId(geometry) == GEOS_POINT && !GEOSisEmpty(geometry)) GEOSGeomGetX(geometry, &figure);
  else GEOSArea(geometry, &figure);
  if (figure == 0) GEOSLength(geometry, &figure);
  GEOSGeom_destroy(geometry);
  GEOSFree(answer.text);
  GEOSFree(answer.bytes);
  return figure;
}

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return 1e3 * now.tv_sec + now.tv_nsec / 1e6;
}

static void start_geos(void) {
  initGEOS(NULL, fail);
  wkt_reader = GEOSWKTReader_create();
  wkt_writer = GEOSWKTWriter_create();
  wkb_reader = GEOSWKBReader_create();
  wkb_writer = GEOSWKBWriter_create();
  json_reader = GEOSGeoJSONReader_create();
  json_writer = GEOSGeoJSONWriter_create();
  GEOSWKTWriter_setTrim(wkt_writer, 1);
}

/* What a task that reads text is to read. */
static void write_texts(Task *task) {
  Task *write = task == task_readWKT ? task_writeWKT : task == task_readGeoJSON ? task_writeGeoJSON : NULL;
  if (!write) return;
  renew(&items);
  texts = calloc(items.count, sizeof *texts);
  for (size_t i = 0; i < items.count; i++) {
    Answer answer;
    write(items.geometries[i], i, &answer);
    texts[i] = answer.text;
  }
}

static void drop_indexes(void) {
  if (tree) GEOSSTRtree_destroy(tree);
  if (prepared) GEOSPreparedGeom_destroy(prepared);
  tree = NULL;
  prepared = NULL;
}

int main(int count, char **arguments) {
  if (count != 5) fail("usage: geos TASK PARAMETER ITEMS OTHERS");
  start_geos();
  Task *task = task_named(arguments[1]);
  parameter = atof(arguments[2]);
  items = read_list(arguments[3]);
  others = read_list(arguments[4]);
  write_texts(task);
  Answer *answers = calloc(items.count, sizeof *answers);
  double least = 0, spent = 0, sum = 0;
  for (int round = 0; round < FEWEST_ROUNDS || (round < MOST_ROUNDS && spent < BUDGET_MS); round++) {
    renew(&items);
    renew(&others);
    memset(answers, 0, items.count * sizeof *answers);
    double start = milliseconds();
    for (size_t i = 0; i < items.count; i++) task(items.geometries[i], i, &answers[i]);
    double elapsed = milliseconds() - start;
    if (round == 0 || elapsed < least) least = elapsed;
    spent += elapsed;
    drop_indexes();
    sum = 0;
    for (size_t i = 0; i < items.count; i++) sum += figure_of(answers[i]);
  }
  printf("%.17g %.17g %s\n", least, sum, GEOSversion());
  return 0;
}
