package annulus.render.figure;

import annulus.document.Figure;
import annulus.numeric.Parallel;
import annulus.render.drawing.Graphic;
import annulus.text.Text;
import annulus.text.Wording;
import java.lang.reflect.RecordComponent;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The drawings of a study's last document, kept so that the next draws only what has changed. They
 * are found by all that they show, so none can be stale.
 */
public final class DrawingCache {
  /** Keeps nothing, and so spares a single build the work of telling its figures apart. */
  public static final DrawingCache NONE = new DrawingCache();

  private Map<Object, Graphic> kept = Map.of();
  private @Nullable DrawingCache ofScreen;

  /** A second cache, for the drawings that only the web page needs. */
  DrawingCache ofScreen() {
    if (equals(NONE)) {
      return this;
    } else if (ofScreen == null) {
      ofScreen = new DrawingCache();
    }
    return ofScreen;
  }

  /** The figures, by id. Those that are new are drawn in parallel; those now unused are let go. */
  Map<String, Graphic> draw(
      List<Figure> figures, Wording wording, Function<Figure, FigureSize> sizes) {
    Map<Object, Graphic> before = kept;
    Map<Object, Graphic> used = new ConcurrentHashMap<>();
    List<Graphic> drawn =
        Parallel.map(
            figures,
            figure -> {
              FigureSize size = sizes.apply(figure);
              if (equals(NONE)) {
                return Drawings.draw(figure, wording, size);
              }
              Object content = List.of(size, content(figure.renamed("", Text.empty()), wording));
              Graphic known = before.get(content);
              Graphic graphic = known == null ? Drawings.draw(figure, wording, size) : known;
              used.put(content, graphic);
              return graphic;
            });
    kept = used;
    Map<String, Graphic> byId = new HashMap<>();
    for (int i = 0; i < figures.size(); i++) {
      byId.put(figures.get(i).id(), drawn.get(i));
    }
    return byId;
  }

  /** A part of a figure in a form that compares by value, as arrays and citations do not. */
  private static Object content(Object part, Wording wording) {
    if (part instanceof Text text) {
      return List.of(wording.language(), wording.runs(text));
    } else if (part instanceof double[] values) {
      return DoubleBuffer.wrap(values);
    } else if (part instanceof double[][] rows) {
      return content(List.of(rows), wording);
    } else if (part instanceof List<?> list) {
      return list.stream().map(item -> content(item, wording)).toList();
    } else if (part instanceof Optional<?> optional) {
      return optional.map(item -> content(item, wording));
    } else if (part instanceof Record fields) {
      return List.of(fields.getClass(), content(components(fields), wording));
    }
    return part;
  }

  private static List<Object> components(Record fields) {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : fields.getClass().getRecordComponents()) {
      try {
        values.add(component.getAccessor().invoke(fields));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return values;
  }
}
