package annulus.input.literature;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import annulus.naming.Keyword;
import java.util.regex.Pattern;

/** The columns of a literature table that have a meaning, with their usual headers. */
enum Heading implements Keyword {
  REFERENCE(
      "ref|references?|source|study|authors?|citation|referencias?|fonte|fuente|autor(es)?|estudi?o"),
  SPECIES("species|sp|taxon|especies?"),
  SEX("sexo?"),
  MODEL("modelo?"),
  MEASURE("measure|lengthtype|medida"),
  UNIT("units?|unidade?s?"),
  LINF("(t|f|pc|s)?l(inf(inity|inito)?|oo)|dwinf|asymptoticlength"),
  K("k(peryear|yr1|year1)?"),
  T0("t(0|o|zero)(years?|yr)?"),
  L0("l(0|o|zero)"),
  N("n|samplesize|numberofindividuals"),
  MAX_AGE("(max(imum)?age|agemax|tmax|amax|i?e?dade?max(ima)?)(years?|yr)?"),
  LENGTH_RANGE("(length|size)range|amplitude(decomprimentos?)?|rangode(tallas|longitud(es)?)");

  private static final Pattern BRACKETED = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern LENGTH_UNIT = Pattern.compile(" (mm|cm|m)$");

  private final Pattern headers;

  Heading(String headers) {
    this.headers = Pattern.compile(headers);
  }

  /** Whatever the header's case, accents, spaces and unit: "L∞ (cm)" and "linf_cm" are alike. */
  boolean usuallyHeaded(String header) {
    String words =
        Words.bare(BRACKETED.matcher(Cell.of(header).brief()).replaceAll(" ").replace("∞", "inf"));
    return headers.matcher(LENGTH_UNIT.matcher(words).replaceFirst("").replace(" ", "")).matches();
  }
}
