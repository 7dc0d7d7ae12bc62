package annulus.render.html;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.render.table.TableRoom;
import annulus.render.template.Html;
import java.util.List;

/** What differs between the web page and the PDF: how pictures and formulas enter the markup. */
public interface Medium {

  boolean print();

  Html figure(Figure figure, String alt);

  Html picture(Picture picture, String alt);

  Html equation(String tex, boolean display);

  /** What tables are fitted to on paper. */
  default TableRoom tableRoom(Document document) {
    return TableRoom.of(document.layout());
  }

  /** The files offered under a figure. */
  List<Page.Link> downloads(Figure figure);
}
