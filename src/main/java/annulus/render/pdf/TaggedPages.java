package annulus.render.pdf;

import com.openhtmltopdf.pdfboxout.PageSupplier;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * Gives the layout pages that can take thousands of tags. PDFBox would compare each new tag with
 * all those before it, and store each as an object of its own.
 */
final class TaggedPages implements PageSupplier {
  @Override
  public PDPage requestPage(
      PDDocument document, float width, float height, int number, int shadow) {
    PDPage page = new PDPage(new PDRectangle(width, height));
    page.setResources(new PDResources());
    page.getResources().getCOSObject().setItem(COSName.PROPERTIES, new Tags());
    document.addPage(page);
    return page;
  }

  /** The layout marks the background of every box, even a blank one. These share one tag. */
  private static final class Tags extends COSDictionary {
    private static final COSName LAYOUT = COSName.getPDFName("Layout");

    Tags() {
      COSDictionary layout = new COSDictionary();
      layout.setItem(COSName.TYPE, LAYOUT);
      setItem(LAYOUT, layout);
    }

    @Override
    public boolean containsValue(Object tag) {
      return tag instanceof COSDictionary artifact
          && COSName.BACKGROUND.equals(artifact.getItem(COSName.TYPE));
    }

    @Override
    public COSName getKeyForValue(Object tag) {
      return LAYOUT;
    }

    @Override
    public void setItem(COSName name, COSBase tag) {
      tag.setDirect(true);
      super.setItem(name, tag);
    }
  }
}
