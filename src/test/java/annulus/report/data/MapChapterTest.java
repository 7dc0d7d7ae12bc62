package annulus.report.data;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.text.Language;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapChapterTest {
  private static final String STUDY =
      "specimens: {file: f.csv, columns: {latitude: Lat, longitude: Lon}}\nmap: ";
  private static final String FIJI = "Lat,Lon\n-17,179\n-18,-179\n-18,-179\n0,0\n";
  private static final String WITH_COAST = STUDY + "{coastline: c.geojson}";

  @TempDir private Path folder;

  private static Figure.Panel panel(Results results) {
    List<Block> blocks = Studies.chapter(results, "map").section().blocks();
    return ((Figure) blocks.get(blocks.size() - 1)).panels().get(0);
  }

  @Test
  void drawsAcrossThe180thMeridianWithoutACoastline() {
    Results results = Studies.run(folder, STUDY + "{}", "f.csv", FIJI);
    assertEquals(3, value(results, "map.n"));
    assertEquals(179, value(results, "map.west"));
    assertEquals(-179, value(results, "map.east"));
    assertContains(Studies.warnings(results), "is not on the map (row 5)");
    Figure.Panel panel = panel(results);
    assertArrayEquals(new double[] {179, 181}, ((Layer.Points) panel.layers().get(2)).x());
    List<String> ticks =
        panel.x().ticks().stream()
            .map(tick -> new Wording(Language.EN).plain(tick.label()))
            .toList();
    assertEquals(List.of("179.0°E", "179.5°E", "180.0°", "179.5°W", "179.0°W"), ticks);
  }

  @Test
  void keepsOnlyTheLandNearTheFrame() {
    String coast =
        """
        {"type": "FeatureCollection", "features": [{"properties": {"type": ["x"]}, "geometry":
          {"coordinates": [[[[-179.5,-17.5,0],[-100,-17.5,0],[-100,40,0],[-179.5,40,0],[-179.5,-17.5,0]]],
                           [[[0,0],[1,0],[1,1],[0,0]]]], "type": "MultiPolygon"}}]}""";
    Layer.Area land =
        (Layer.Area)
            panel(Studies.run(folder, WITH_COAST, "f.csv", FIJI, "c.geojson", coast))
                .layers()
                .get(0);
    double[] x = Arrays.stream(land.x()).filter(Double::isFinite).sorted().toArray();
    assertEquals(180.5, x[0]);
    assertEquals(181.43, x[x.length - 1], 1e-9);
  }

  @Test
  void warnsWhenTheCoastIsElsewhere() {
    String coast = "{\"type\": \"LineString\", \"coordinates\": [[0, 0], [1, 1]]}";
    assertContains(
        Studies.warnings(Studies.run(folder, WITH_COAST, "f.csv", FIJI, "c.geojson", coast)),
        "None of the coastline");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"type": "LineString", "coordinates": [[500000, 7000000]]} | line 1: these coordinates are not a longitude
          {"type": "LineString", "coordinates": [[1, "a"]]}          | this is not valid GeoJSON
          {"type": "LineString", "coordinates": [[1, 2], [           | this is not valid GeoJSON
          {"type": "Point", "coordinates": [1, 2]}                   | no GeoJSON lines or polygons
          [[[[[[[[[[[[[[[[[[[[                                       | nested too deeply
          """)
  void refusesWhatIsNoCoast(String coast, String message) {
    assertContains(Studies.refusal(folder, WITH_COAST, "f.csv", FIJI, "c.geojson", coast), message);
  }
}
