package annulus.render.pdf;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;

/** Holds a file to PDF/A-2a with the PDF Association's validator. */
public final class VeraPdf {
  static {
    VeraGreenfieldFoundryProvider.initialise();
  }

  private VeraPdf() {}

  public static void assertArchival(String name, byte[] pdf) throws IOException, VeraPDFException {
    PDFAFlavour level = PDFAFlavour.PDFA_2_A;
    try (PDFAParser parser =
        Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf), level)) {
      ValidationResult result =
          Foundries.defaultInstance().createValidator(level, false).validate(parser);
      assertTrue(
          result.isCompliant(),
          () ->
              name
                  + ": "
                  + result.getTestAssertions().stream()
                      .map(failed -> failed.getMessage())
                      .distinct()
                      .toList());
    }
  }
}
